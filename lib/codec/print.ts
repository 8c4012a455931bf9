/** From bytes to dmidecode's lines, by a field table. */

import type { Structure } from "../table/structure.ts";
import type { Shown, View } from "./codec.ts";
import { type Fields, isStored, type StoredField, withField } from "./field.ts";
import { linesOf } from "./lines.ts";

export function printFields(fields: Fields, s: Structure, view: View): string[] {
  const lines: string[] = [];
  let previousLabel: string | undefined;
  for (const name in fields) {
    const field = fields[name]!;
    if (!isStored(field)) continue;
    const { codec, label } = field;
    if (codec.print) {
      lines.push(...whenShown(field, s, view, (at) => codec.print!(s, at, view)) ?? []);
    } else if (label !== undefined) {
      const shown = showField(field, s, view);
      if (shown === null) continue;
      if (label === previousLabel) lines[lines.length - 1] += `, ${shown}`;
      else lines.push(...linesOf(label, shown, field.sub ? 2 : 1));
      previousLabel = label;
    }
  }
  return lines;
}

export function showField(field: StoredField, s: Structure, view: View): Shown {
  return whenShown(field, s, view, (at) => field.codec.show(s, at, view)) ?? null;
}

function whenShown<T>(
  field: StoredField,
  s: Structure,
  view: View,
  use: (at: number) => T,
): T | undefined {
  if (field.loud && view.quiet || s.length < (field.minLength ?? 0)) return undefined;
  return withField(field, s, (at) => field.shown?.(s, view) === false ? undefined : use(at));
}
