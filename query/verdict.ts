/** A result as a test that passes or fails, which is what `-e` asks for. */

import { aType } from "./describe.ts";
import type { Type, Value } from "./types.ts";

function holdsBooleans(type: Type): boolean {
  const inner = type.kind === "list" ? type.element : type.kind === "map" ? type.value : null;
  return inner !== null && (inner.kind === "boolean" || holdsBooleans(inner));
}

/** Why a result of this type makes no test, with what to write instead; null when it does. */
export function refuseAsTest(type: Type): string | null {
  if (type.kind === "number" || type.kind === "size") {
    return `the result is ${aType(type)}, and even 0 would pass: compare it, as in \`> 0\``;
  }
  if (!holdsBooleans(type)) return null;
  return `the result is ${aType(type)}, and even [false] would pass: ` +
    "end the query with `| any(@)` or `| all(@)`";
}

function holdsSomething(type: Type, value: Value): boolean {
  if (type.kind === "list") {
    return (value as readonly Value[]).some((element) => holdsSomething(type.element, element));
  }
  if (type.kind !== "map") return value !== null;
  const values = [...(value as ReadonlyMap<string, Value>).values()];
  return values.some((entry) => holdsSomething(type.value, entry));
}

/** False for false, null, and a list or map with nothing but nulls. */
export function passes(type: Type, value: Value): boolean {
  return value !== false && holdsSomething(type, value);
}
