/** Every vendor record that is decoded. */

import type { Layout } from "../codec/layout.ts";

export const OEM_LAYOUTS: readonly Layout[] = [];
