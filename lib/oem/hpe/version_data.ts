/** The twelve bytes in which HPE stores a version, in one of many formats. */

import { VERSION } from "../../../query/types.ts";
import { type Codec, format, printableText } from "../../codec/mod.ts";
import type { Structure } from "../../table/structure.ts";
import { RESERVED } from "./codecs.ts";
import { Generation, generationOf } from "./record.ts";

const FORMAT = 0x08;
const NO_DATA = "No Version Data";

/** Null where the format is not known. Offsets count from the record's start. */
function wording(s: Structure): string | null {
  const byte = (at: number): number => s.u8(at);
  const word = (at: number): number => s.u16(at);
  const nibbles = [s.bits(0x09, 7, 4), s.bits(0x09, 3, 0)];
  const bytes = [...s.slice(0x09, 4)];
  const words = [0x09, 0x0b, 0x0d, 0x0f].map(word);
  const low7 = s.bits(0x0a, 6, 0);
  const formats: Readonly<Record<number, readonly [string, ...(number | string)[]]>> = {
    0x01: [s.bit(0x09, 7) ? "0x{X2} B.0x{X2}" : "0x{X2}", low7, s.bits(0x09, 6, 0)],
    0x02: ["{d}.{d}", ...nibbles],
    0x04: ["{d}.{d}.{d}", ...nibbles, low7],
    0x05: ["{d}.{d}.{d}.{d}", ...[0x0a, 0x0c, 0x0e, 0x0f].map((at) => s.bits(at, 3, 0))],
    0x06: ["{d}.{d}", byte(0x0a), byte(0x09)],
    0x07: ["v{d}.{d2} ({d2}/{d2}/{d})", ...bytes, word(0x0d)],
    0x08: ["{d}.{d}", word(0x0d), word(0x09)],
    0x09: ["{d}.{d}.{d}", byte(0x09), byte(0x0a), word(0x0b)],
    0x0a: ["{d}.{d}.{d} Build {d}", ...bytes],
    0x0b: ["{d}.{d} {d}", word(0x0b), word(0x09), s.u32(0x0d) | 0],
    0x0c: ["{d}.{d}.{d}.{d}", ...words],
    0x0d: ["{d}", byte(0x09)],
    0x0e: ["{d}.{d}.{d}.{d}", ...bytes.slice(0, 3), word(0x0c)],
    0x0f: ["{d}.{d}.{d}.{d} ({d2}/{d2}/{d})", ...words, byte(0x11), byte(0x12), word(0x13)],
    0x10: ["{s}.{d}{d}", printableText(s.slice(0x09, 4)), byte(0x0d), byte(0x0e)],
    0x11: ["{X8}", s.u32(0x09)],
    0x12: ["{d}.{d2}", ...bytes],
    0x13: ["0x{x2}.0x{x2}.0x{x2}", ...bytes],
    0x14: ["{d}.{d}.{d}.{d}", ...bytes],
  };
  const found = formats[formatOf(s) ?? -1];
  return found ? format(...found) : null;
}

/** Format 5 means what format 4 does on Gen9, something else on Gen10, and nothing known otherwise. */
function formatOf(s: Structure): number | null {
  if (s.u8(FORMAT) !== 0x05) return s.u8(FORMAT);
  const generation = generationOf(s);
  if (generation === Generation.Gen9) return 0x04;
  return generation === Generation.Gen10 || generation === Generation.Gen10Plus ? 0x05 : null;
}

export function versionData(): Codec<string> {
  return {
    type: VERSION,
    width: 12,
    read: (s) => wording(s)?.trim() ?? null,
    show: (s) => s.u8(FORMAT) === 0 ? NO_DATA : wording(s) ?? RESERVED,
    parse: (saved) => saved === NO_DATA || saved === RESERVED ? null : saved || undefined,
  };
}
