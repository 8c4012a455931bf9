/** IBM's and Lenovo's records, in the order of their type numbers. */

import type { Layout } from "../../codec/mod.ts";
import { lenovoDevicePresence } from "./device_presence.ts";
import { lenovoEmbeddedController } from "./embedded_controller.ts";
import { lenovoThinkVantage } from "./thinkvantage.ts";

export const LENOVO_LAYOUTS: readonly Layout[] = [
  lenovoThinkVantage,
  lenovoDevicePresence,
  lenovoEmbeddedController,
];
