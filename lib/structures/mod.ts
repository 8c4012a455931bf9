/** Every standard structure type. */

import type { Layout } from "../codec/layout.ts";
import { memoryArray } from "./memory_array.ts";
import { memoryDevice } from "./memory_device.ts";

export const STANDARD_LAYOUTS: readonly Layout[] = [
  memoryArray,
  memoryDevice,
];
