/** Describes the fields of the graph, for people and for programs. */

import { describeType } from "../../query/mod.ts";
import { isScalar, type Member, type RecordType, type Type } from "../../query/types.ts";
import type { Screen } from "./format.ts";
import { styled, wrapped } from "./grid.ts";
import { elementType, isStructure } from "./shape.ts";

export interface FieldDescription {
  readonly path: string;
  readonly type: string;
  readonly unit: string | null;
  /** An enum's labels. */
  readonly values: readonly string[];
  readonly doc: string;
}

export function describeField(
  path: string,
  { type, doc = "", printed }: Omit<Member, "get">,
): FieldDescription {
  const element = elementType(type);
  return {
    path,
    type: printed === undefined ? describeType(type) : `link to ${describeType(type)}`,
    unit: element.kind === "size" ? "bytes" : element.kind === "number" && element.unit || null,
    values: element.kind === "enum" ? [...new Set(element.labels().map((v) => v.label))] : [],
    doc,
  };
}

/** The fields under a type, and theirs in turn. Links are named, not followed. */
export function describeFields(type: Type, prefix: string): FieldDescription[] {
  const record = elementType(type);
  if (record.kind !== "record") return [];
  return [...record.members()].flatMap(([name, member]) => {
    const path = prefix + name;
    const descend = member.printed === undefined && !isScalar(member.type);
    return [describeField(path, member), ...descend ? describeFields(member.type, `${path}.`) : []];
  });
}

/** The paths that lead to records or values, without the records' own fields. */
export function describeRoots(group: RecordType, prefix: string = ""): FieldDescription[] {
  return [...group.members()].flatMap(([name, member]) =>
    member.type.kind === "record" && !isStructure(member.type)
      ? describeRoots(member.type, `${prefix}${name}.`)
      : [describeField(prefix + name, member)]
  );
}

/** In a pipe each field takes one line, for grep. */
export function schemaText(fields: readonly FieldDescription[], screen: Screen | null): string {
  return fields.map(({ path, type, unit, values, doc }) => {
    const typed = unit ? `${type} (${unit})` : type;
    const choices = values.length > 0 ? `One of: ${values.map((v) => `"${v}"`).join(", ")}` : "";
    if (!screen) return `${path}\t${typed}\t${[doc, choices].filter(Boolean).join(". ")}\n`;
    const notes = [doc, choices].filter(Boolean).flatMap((t) => wrapped(t, screen.columns - 4));
    const head = `${styled(path, "bold", screen)}  ${styled(typed, "dim", screen)}`;
    return [head, ...notes.map((line) => `    ${line}`)].map((line) => `${line}\n`).join("");
  }).join("");
}
