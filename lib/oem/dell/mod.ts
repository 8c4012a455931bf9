/** Dell's records, in the order of their type numbers. */

import type { Layout } from "../../codec/mod.ts";
import { dellBiosFlags } from "./bios_flags.ts";
import { dellHotkeys } from "./hotkeys.ts";
import { dellIndexedIo } from "./indexed_io.ts";
import { dellTokenInterface } from "./token_interface.ts";

export const DELL_LAYOUTS: readonly Layout[] = [
  dellBiosFlags,
  dellHotkeys,
  dellIndexedIo,
  dellTokenInterface,
];
