/** The firmware, its log and its components. */

import type { Layout } from "../../codec/layout.ts";
import { bios } from "./bios.ts";
import { bootIntegrity } from "./boot_integrity.ts";
import { eventLog } from "./event_log.ts";
import { firmwareComponent } from "./firmware_component.ts";
import { systemBoot } from "./system_boot.ts";

export const FIRMWARE_LAYOUTS: readonly Layout[] = [
  bios,
  eventLog,
  bootIntegrity,
  systemBoot,
  firmwareComponent,
];
