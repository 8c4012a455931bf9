/** Every function that can follow a pipe. */

import { AGGREGATES } from "./aggregates.ts";
import type { Definition } from "./definition.ts";
import { KEYED } from "./keyed.ts";
import { LISTS } from "./lists.ts";
import { VALUES } from "./values.ts";

const FUNCTIONS: ReadonlyMap<string, Definition> = new Map(
  [...LISTS, ...AGGREGATES, ...KEYED, ...VALUES].map((definition) => [
    definition.usage.split("(")[0]!,
    definition,
  ]),
);

/** By name. A call, so that a bundle can leave them out until a query has one. */
export function functions(): ReadonlyMap<string, Definition> {
  return FUNCTIONS;
}

/** Whether it works on each value, as `human` does, and not on a list as a whole. */
export function worksOnValues(name: string): boolean {
  return VALUES.includes(FUNCTIONS.get(name)!);
}
