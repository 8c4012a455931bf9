/** Writes the library's record types from the graph's. */

import type { Member, RecordType, Type } from "../query/types.ts";
import { RECORDS, ROOT } from "../lib/graph/root.ts";
import { SECTIONS } from "../lib/graph/selection.ts";
import { isWide } from "../lib/library/values.ts";
import { isStored } from "../lib/codec/field.ts";
import { elementType, isStructure } from "../lib/output/shape.ts";
import { allLayouts, layoutNamed } from "../lib/source/layouts.ts";
import { STANDARD_LAYOUTS } from "../lib/structures/mod.ts";

const HEAD = `// Generated from the field tables by \`deno task generate\`. Do not edit.
// deno-fmt-ignore-file

// These are classes only to the type checker, which then knows that spreading drops a record's links.

import type { Warning } from "../errors.ts";
`;

/** It stands among the records because each of them refers to it. lib/library/dmi.ts implements it. */
const DMI = `/**
 * One machine: the root of its graph, and what can be done with the whole of it. Fields have the
 * names that queries use, and are decoded when first read. One that the source cannot tell throws
 * an {@link InputError} with the code \`unavailable\`.
 */
export interface Dmi extends Graph {
  /** What is wrong with the input, although it could be read. Reading \`records\` may add to it. */
  readonly warnings: readonly Warning[];
  /** The records of one of dmidecode's sections, in table order. */
  bySection<S extends keyof RecordsBySection>(section: S): RecordsBySection[S][];
  /** The records of one SMBIOS type, in table order. */
  byType<T extends number>(
    type: T,
  ): (T extends keyof RecordsByType ? RecordsByType[T] : AnyRecord)[];
  /** The records with that handle. A faulty table may have more than one. */
  byHandle(handle: number): AnyRecord[];
  /** The whole graph, as \`dmiq -o xml\` prints it. */
  toXml(): string;
  /** The table, in the form of \`dmidecode --dump-bin\`. Decoded text does not hold it. */
  toDump(): Uint8Array;
  /** Writes {@link Dmi.toDump} to a new file that only its owner may read. */
  writeDump(path: string | URL): void;
}
`;

/** The fields that every source has a value for, apart from lists and groups. */
const NEVER_NULL = [
  "machine.source",
  "smbios.complete",
  "record.name",
];

export function libraryTypes(): string {
  const named = new Set([RECORDS.any, ...allLayouts().map((layout) => RECORDS.of(layout))]);
  const structures = [...named];
  const graph = `/** The root of a machine's graph. */\nexport interface Graph ${
    body(ROOT, "", named)
  }\n`;
  // `body` adds the type of each list's entries to `named`, and this loop then reaches it too.
  const records = Array.from(named, (type) => {
    const doc = `/** ${describe(type)}. */`;
    return `${doc}\nexport declare class ${nameOf(type)} ${body(type, "", named)}\n`;
  });
  const any = `/** A record of any type. */\nexport type AnyRecord =${
    structures.map((type) => `\n  | ${nameOf(type)}`).join("")
  };\n`;
  return [HEAD, DMI, graph, byType(), bySection(), any, ...records].join("\n");
}

function nameOf(type: RecordType): string {
  if (type === RECORDS.any) return "RawRecord";
  const words = type.name.replace("I/O", "IO").split(/[^A-Za-z\d]+/);
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()).join("");
}

function numbersOf(type: RecordType): number[] {
  return [
    ...new Set(allLayouts().filter(({ name }) => name === type.name).map(({ type }) => type)),
  ];
}

function describe(type: RecordType): string {
  if (type === RECORDS.any) {
    return "A record as its bytes and strings, whether or not it is decoded";
  }
  return isStructure(type)
    ? `A record of type ${numbersOf(type).join(" or ")}: ${type.name}`
    : `An entry in a record's list: ${type.name}`;
}

function body(owner: RecordType, indent: string, named: Set<RecordType>): string {
  const inner = `${indent}  `;
  const lines = [...owner.members()].map(([name, member]) => {
    const type = memberType(owner, name, member, (type) => typeText(type, inner, named));
    const key = /^[a-z]\w*$/.test(name) ? name : JSON.stringify(name);
    const field = member.printed === undefined ? `readonly ${key}` : `get ${key}()`;
    return `${inner}/** ${docOf(member)} */\n${inner}${field}: ${type};\n`;
  });
  return `{\n${lines.join("")}${indent}}`;
}

function docOf({ doc, type }: Member): string {
  const element = elementType(type);
  const unit = element.kind === "number" ? element.unit : element.kind === "size" && "bytes";
  const form = element.kind === "date" ? " As `YYYY-MM-DD`." : unit ? ` In ${unit}.` : "";
  return `${doc}.${form}`.replaceAll("*/", "*\\/");
}

function memberType(
  owner: RecordType,
  name: string,
  { type, printed }: Member,
  text: (type: Type) => string,
): string {
  if (type === ROOT) return "Dmi";
  if (name === "dmi_type" && isStructure(owner)) return numbersOf(owner).join(" | ") || "number";
  if (type.kind !== "list") {
    const isNeverNull = isGroup(type) || NEVER_NULL.includes(`${owner.name}.${name}`);
    return isNeverNull ? text(type) : `${text(type)} | null`;
  }
  const hasNoNulls = type.element.kind === "record" && (!printed || isBacklink(owner, name));
  return hasNoNulls ? `readonly ${text(type)}[]` : `readonly (${text(type)} | null)[]`;
}

/** The groups under the root, such as `memory`, are named by their paths. */
function isGroup(type: Type): boolean {
  if (type.kind !== "record" || isStructure(type)) return false;
  const at = (group: Type | undefined, name: string): Type | undefined =>
    group?.kind === "record" ? group.members().get(name)?.type : undefined;
  return type.name.split(".").reduce(at, ROOT) === type;
}

function isBacklink(owner: RecordType, name: string): boolean {
  const field = layoutNamed(owner.name)?.fields()[name];
  return field !== undefined && !isStored(field);
}

/** Of a list, the type of its elements. Records in lists get a name; sets of flags do not. */
function typeText(whole: Type, indent: string, named: Set<RecordType>): string {
  const type = elementType(whole);
  switch (type.kind) {
    case "record":
      if (whole.kind === "list") named.add(type);
      return named.has(type) ? nameOf(type) : body(type, indent, named);
    case "enum": {
      const labels = new Set(type.labels().map(({ label }) => JSON.stringify(label)));
      return [...labels, "`0x${string}`"].join(" | ");
    }
    case "number":
    case "size":
      return isWide(type) ? "number | bigint" : "number";
    case "text":
    case "version":
    case "date":
      return "string";
    case "boolean":
      return "boolean";
    default:
      throw new Error(`the library has no type for a field that holds a ${type.kind}`);
  }
}

function byType(): string {
  const lines = STANDARD_LAYOUTS
    .map((it) => `  /** Type ${it.type}. */\n  ${it.type}: ${nameOf(RECORDS.of(it))};\n`);
  return `/** The record of each standard type. */\nexport interface RecordsByType {\n${
    lines.join("")
  }}\n`;
}

function bySection(): string {
  const lines = Object.entries(SECTIONS).map(([name, types]) =>
    `  /** Type ${types.join(", ")}. */\n  ${name}: RecordsByType[${types.join(" | ")}];\n`
  );
  return `/** The records of each section. */\nexport interface RecordsBySection {\n${
    lines.join("")
  }}\n`;
}
