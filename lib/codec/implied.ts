/** Reading back values that dmidecode conveys by leaving a line out, or in more than one line. */

import type { Value } from "../../query/types.ts";
import type { Codec } from "./codec.ts";
import type { SavedLines } from "./lines.ts";

/** The value in the next line of that label, which counts as understood only if it parses. */
export function takeValue<V>(
  lines: SavedLines,
  label: string | RegExp,
  parse: (text: string, items: () => readonly string[]) => V | null | undefined,
): V | null {
  const line = lines.take(label);
  if (!line) return null;
  const value = parse(line.value, () => []);
  line.understood = value !== undefined;
  return value ?? null;
}

/** A missing line of that label means `value`, provided that the line of `witness` is there. */
export function implied<V extends Value>(
  codec: Codec<V>,
  { label, value, witness }: { label: string; value: V; witness: string },
): Codec<V> {
  return {
    ...codec,
    scan(lines): V | null {
      if (lines.find(label)) return takeValue(lines, label, codec.parse);
      return lines.find(witness) ? value : null;
    },
  };
}
