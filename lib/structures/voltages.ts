/** The voltage byte of processors and memory controllers (DSP0134 7.5.4). */

import { type Codec, flags, type FlagSet, format } from "../codec/mod.ts";
import type { Structure } from "../table/structure.ts";

/** With this bit the byte is one voltage in tenths of a volt, and without it a set of flags. */
const IS_READING = 7;

export function isVoltageReading(s: Structure, at: number): boolean {
  return s.bit(at, IS_READING);
}

export function voltageFlags(): Codec<FlagSet> {
  return flags({
    0: ["v5_0", "5.0 V"],
    1: ["v3_3", "3.3 V"],
    2: ["v2_9", "2.9 V"],
  }, { name: "voltages", width: 1, inline: true, none: "Unknown" });
}

/** dmidecode's wording of the byte in either form. */
export const showVoltage: Codec["show"] = (s, at, view) =>
  isVoltageReading(s, at)
    ? format("{f1} V", s.bits(at, 6, 0) / 10)
    : voltageFlags().show(s, at, view);
