/** Sizes in bytes, and dmidecode's wording of them. */

import { exact, type Num, SIZE } from "../../query/types.ts";
import type { Structure } from "../table/structure.ts";
import { remembering } from "./cache.ts";
import type { Codec } from "./codec.ts";
import { parseInteger } from "./form.ts";

const UNITS = ["bytes", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB", "ZiB"] as const;
const SCALES = UNITS.map((_, power) => 2 ** (10 * power));
export type SizeUnit = typeof UNITS[number];

export function bytesOf(count: Num, unit: SizeUnit): Num {
  const scale = SCALES[UNITS.indexOf(unit)]!;
  const product = Number(count) * scale;
  return Number.isSafeInteger(product) ? product : exact(BigInt(count) * BigInt(scale));
}

/**
 * dmidecode keeps the two leading digits in base 1024 and drops the rest without rounding, so its
 * text can be less than the size.
 */
export function sizeText(count: Num, unit: SizeUnit): string {
  if (count < 1024) return `${count} ${unit}`;
  const digits: number[] = [];
  for (let rest = BigInt(count); rest > 0n; rest >>= 10n) digits.push(Number(rest & 1023n));
  const top = Math.max(digits.length - 1, 0);
  const [leading = 0, below = 0] = [digits[top], digits[top - 1]];
  const [shown, place] = below ? [leading * 1024 + below, top - 1] : [leading, top];
  return `${shown} ${UNITS[Math.min(place + UNITS.indexOf(unit), UNITS.length - 1)]}`;
}

/** Reads `32 GiB`, and the `32 GB` that means the same. */
export const parseSize: (text: string) => Num | undefined = remembering((text) => {
  const match = /^(\d{1,20}) (?:bytes?|([kMGTPEZ])i?B)$/i.exec(text);
  if (!match) return undefined;
  const unit = match[2] ? `${match[2].toUpperCase()}iB` as SizeUnit : "bytes";
  return bytesOf(parseInteger(match[1]!), unit);
});

/** A count in a unit, or the wording of a special case. */
export type StoredSize = readonly [count: Num, unit: SizeUnit] | string;

/** `special` gives the value of each special wording: null for unknown, 0 for none. */
export function size(
  width: number,
  stored: (s: Structure, at: number) => StoredSize,
  special: Readonly<Record<string, 0 | null>> = {},
): Codec<Num> {
  return {
    type: SIZE,
    width,
    read(s, at): Num | null {
      const found = stored(s, at);
      return typeof found === "string" ? special[found] ?? null : bytesOf(found[0], found[1]);
    },
    show(s, at): string {
      const found = stored(s, at);
      return typeof found === "string" ? found : sizeText(found[0], found[1]);
    },
    parse: (text) => Object.hasOwn(special, text) ? special[text] : parseSize(text),
  };
}

/** Bytes in a quadword, where 0 is none and all ones is unknown. */
export function quadwordSize(): Codec<Num> {
  return size(8, (s, at) => {
    const bytes = s.u64(at);
    return bytes === 0n ? "None" : bytes === 2n ** 64n - 1n ? "Unknown" : [bytes, "bytes"];
  }, { None: 0, Unknown: null });
}
