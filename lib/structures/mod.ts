/**
 * Every standard structure type, as one field table each. A layout's file opens with its table, to be
 * read beside the spec's. Files beside it hold its label tables and whatever takes code to read or print.
 *
 * ```ts
 * const layout = STANDARD_LAYOUTS.find(({ type }) => type === structure.type);
 * valueOf(layout.fields(), "locator", structure); // "DIMM_A1"
 * ```
 *
 * @module
 */

import type { Layout } from "../codec/layout.ts";
import { DEVICE_LAYOUTS } from "./devices/mod.ts";
import { FIRMWARE_LAYOUTS } from "./firmware/mod.ts";
import { MANAGEMENT_LAYOUTS } from "./management/mod.ts";
import { MEMORY_LAYOUTS } from "./memory/mod.ts";
import { POWER_LAYOUTS } from "./power/mod.ts";
import { PROCESSOR_LAYOUTS } from "./processor/mod.ts";
import { SENSOR_LAYOUTS } from "./sensors/mod.ts";
import { SYSTEM_LAYOUTS } from "./system/mod.ts";

/** The first SMBIOS version whose codes the label tables lack. Raise it when you add them. */
export const FIRST_UNKNOWN_VERSION = [3, 11] as const;

/** In the order of their type numbers. */
export const STANDARD_LAYOUTS: readonly Layout[] = [
  ...DEVICE_LAYOUTS,
  ...FIRMWARE_LAYOUTS,
  ...MANAGEMENT_LAYOUTS,
  ...MEMORY_LAYOUTS,
  ...POWER_LAYOUTS,
  ...PROCESSOR_LAYOUTS,
  ...SENSOR_LAYOUTS,
  ...SYSTEM_LAYOUTS,
].sort((a, b) => a.type - b.type);
