/** The output formats by name. Each is loaded only when it is used. */

import { isScalar, type Type } from "../../query/types.ts";
import type { Format, Screen } from "./format.ts";
import { json } from "./json.ts";
import { plain, tsv } from "./lines.ts";
import { elementType } from "./shape.ts";

export const FORMATS: Readonly<Record<string, () => Format | Promise<Format>>> = {
  plain: () => plain,
  table: async () => (await import("./table.ts")).table,
  tsv: () => tsv,
  json: () => json,
};

/** The type alone decides, so that a script sees one shape on every machine. */
export function defaultFormat(type: Type, screen: Screen | null): string {
  const element = elementType(type);
  if (isScalar(element)) return "plain";
  if (screen) return element.kind === "record" || type.kind === "map" ? "table" : "json";
  const isFlat = element.kind === "record" && element.built &&
    [...element.members().values()].every((member) => isScalar(member.type));
  return isFlat ? "tsv" : "json";
}
