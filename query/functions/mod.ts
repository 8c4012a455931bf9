/** Every function that can follow a pipe. */

import { AGGREGATES } from "./aggregates.ts";
import type { Definition } from "./definition.ts";
import { KEYED } from "./keyed.ts";
import { LISTS } from "./lists.ts";
import { VALUES } from "./values.ts";

export const FUNCTIONS: ReadonlyMap<string, Definition> = new Map(
  [...LISTS, ...AGGREGATES, ...KEYED, ...VALUES].map((definition) => [
    definition.usage.split("(")[0]!,
    definition,
  ]),
);
