/** The names of a row's fields, in the formats that put `source` beside them. */

import type { Type } from "../../query/types.ts";
import { cannotHold } from "./format.ts";

/** A result's own `source` makes way for the input's name. */
export function besideSource(name: string, withSource: boolean): string {
  return withSource && name === "source" ? "result_source" : name;
}

/** A reader would keep only one of two fields with the same name. */
export function refuseRepeats(format: string, type: Type, names: readonly string[]): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) throw cannotHold(format, type, `two fields would be ${name}; rename one`);
    seen.add(name);
  }
}
