/** Every vendor record that is decoded. */

import type { Layout } from "../codec/mod.ts";
import { acerHotkeys } from "./acer/hotkeys.ts";
import { DELL_LAYOUTS } from "./dell/mod.ts";
import { HPE_LAYOUTS } from "./hpe/mod.ts";
import { LENOVO_LAYOUTS } from "./lenovo/mod.ts";

export const OEM_LAYOUTS: readonly Layout[] = [
  ...HPE_LAYOUTS,
  ...DELL_LAYOUTS,
  ...LENOVO_LAYOUTS,
  acerHotkeys,
];
