/** Every standard structure type. */

import type { Layout } from "../codec/layout.ts";
import { memoryArray } from "./memory_array.ts";
import { memoryDevice } from "./memory_device.ts";
import { TYPES_0_9 } from "./types_0_9.ts";
import { TYPES_10_29 } from "./types_10_29.ts";
import { TYPES_30_127 } from "./types_30_127.ts";

export const STANDARD_LAYOUTS: readonly Layout[] = [
  ...TYPES_0_9,
  memoryArray,
  memoryDevice,
  ...TYPES_10_29,
  ...TYPES_30_127,
].sort((a, b) => a.type - b.type);
