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
  csv: async () => (await import("./csv.ts")).csv,
  json: () => json,
  ndjson: async () => (await import("./ndjson.ts")).ndjson,
  yaml: async () => (await import("./yaml.ts")).yaml,
  xml: async () => (await import("./xml.ts")).xml,
  env: async () => (await import("./env.ts")).env,
  prometheus: async () => (await import("./prometheus.ts")).prometheus,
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
