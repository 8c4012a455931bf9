/** Codes with names. */

import { type EnumValue, unlabelled } from "../../query/types.ts";
import type { Structure } from "../table/structure.ts";
import { type Codec, type Extent, OUT_OF_SPEC, readExtent, widthOf } from "./codec.ts";

export type Labels = Readonly<Record<number, string>>;

/** Labels for consecutive codes. */
export function from(first: number, labels: readonly string[]): Labels {
  return Object.fromEntries(labels.map((label, i) => [first + i, label]));
}

/** One label for every code from `first` to `last`. */
export function range(first: number, last: number, label: string): Labels {
  return from(first, new Array<string>(last - first + 1).fill(label));
}

export interface EnumOptions extends Extent {
  /** Labels for queries alone: codes that dmidecode 3.7 does not know, or names wrongly. */
  readonly newer?: Labels;
  /** What dmidecode prints for a code without a label. */
  readonly otherwise?: string;
  /** Gives the code, where that takes more than the extent. */
  readonly stored?: (s: Structure, at: number) => number;
}

export function enumeration(labels: Labels, options: EnumOptions = {}): Codec<EnumValue> {
  const { newer = {}, otherwise = OUT_OF_SPEC } = options;
  const stored = options.stored ?? ((s, at) => readExtent(s, at, options));
  let all: EnumValue[] | undefined;
  const values = (): EnumValue[] =>
    all ??= Object.entries({ ...labels, ...newer }).map(([code, label]) => ({
      code: +code,
      label,
    }));
  return {
    type: { kind: "enum", labels: values },
    width: widthOf(options),
    read(s, at): EnumValue {
      const code = stored(s, at);
      const label = newer[code] ?? labels[code];
      return label === undefined ? unlabelled(code) : { code, label };
    },
    show: (s, at) => labels[stored(s, at)] ?? otherwise,
    parse(text): EnumValue | null | undefined {
      if (text === otherwise || text === OUT_OF_SPEC) return null;
      const wanted = text.toLowerCase();
      const [value, ...others] = values().filter(({ code, label }) =>
        label.toLowerCase() === wanted || labels[code!]?.toLowerCase() === wanted
      );
      if (!value || others.length === 0) return value;
      return others.every(({ label }) => label === value.label) ? { ...value, code: null } : null;
    },
  };
}
