/** Numbers and booleans. */

import { BOOLEAN, exact, type Num } from "../../query/types.ts";
import type { Structure } from "../table/structure.ts";
import { type Codec, type Extent, readExtent, widthOf } from "./codec.ts";
import { format, hexDigitsOf, unformat } from "./form.ts";

/** Stored numbers that mean "no value", each with its wording, or null where there is no line. */
export type Sentinels = Readonly<Record<string, string | null>>;

export interface NumberOptions extends Extent {
  readonly unit?: string;
  /** See form.ts. By default the number in decimal, and the unit. */
  readonly form?: string;
  readonly unknown?: Sentinels;
  /** Gives the value in its unit from the stored number. */
  readonly scale?: (stored: number) => number;
  /** Gives the stored number, where that takes more than the extent: an extended field, say. */
  readonly stored?: (s: Structure, at: number) => Num;
}

export function number(options: NumberOptions = {}): Codec<Num> {
  const { unit, unknown = {}, scale, form = unit ? `{d} ${unit}` : "{d}" } = options;
  const width = widthOf(options);
  const stored = options.stored ??
    ((s, at) => width === 8 ? exact(s.u64(at)) : readExtent(s, at, options));
  const scaled = (value: Num): Num => scale ? scale(Number(value)) : value;
  return {
    type: { kind: "number", unit, hexDigits: hexDigitsOf(form), wide: width === 8 },
    width,
    read(s, at): Num | null {
      const value = stored(s, at);
      return String(value) in unknown ? null : scaled(value);
    },
    show(s, at): string | null {
      const value = stored(s, at);
      const wording = unknown[String(value)];
      return wording === undefined ? format(form, scaled(value)) : wording;
    },
    parse: (text) => Object.values(unknown).includes(text) ? null : unformat(form, text)?.[0],
  };
}

/** One bit, counted from the field's offset. A null wording gives no line. */
export function flag(
  bit: number,
  set: string | null = "Yes",
  clear: string | null = "No",
): Codec<boolean> {
  return condition((bit >> 3) + 1, (s, at) => s.bit(at, bit), set, clear);
}

/** Any test of the bytes. */
export function condition(
  width: number,
  test: (s: Structure, at: number) => boolean,
  holds: string | null = "Yes",
  fails: string | null = "No",
): Codec<boolean> {
  return {
    type: BOOLEAN,
    width,
    read: test,
    show: (s, at) => test(s, at) ? holds : fails,
    parse: (text) => text === holds ? true : text === fails ? false : undefined,
  };
}
