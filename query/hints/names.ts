/** What to write instead of a field or an enum label that does not exist. */

import { FUNCTIONS } from "../functions/mod.ts";
import { innermost } from "../shapes.ts";
import { alternatives, quote, shorten, spellKey } from "../span.ts";
import type { EnumType, RecordType, Type } from "../types.ts";
import { foreignFunctionHint } from "./functions.ts";
import { nearest, overlapping } from "./nearest.ts";

const MOST_SUGGESTIONS = 4;
const MOST_LISTED = 24;

const FOREIGN_CONSTANTS = new Map([
  ["true", "true"],
  ["yes", "true"],
  ["false", "false"],
  ["no", "false"],
  ["null", "null"],
  ["none", "null"],
  ["nil", "null"],
]);

export type Synonyms = Readonly<Record<string, readonly string[]>>;

export interface Miss {
  readonly name: string;
  /** What the name was looked up in. */
  readonly owner: Type;
  readonly root: RecordType;
  readonly synonyms: Synonyms;
  /** What the query says before the dot, or null when the name stands alone. */
  readonly before: string | null;
  /** A bare name here is an element's, so a path from the root starts with `$`. */
  readonly perElement: boolean;
}

function resolves(from: Type, path: string): boolean {
  let type: Type | undefined = from;
  for (const name of path.split(".")) {
    const record: Type | undefined = type && innermost(type);
    type = record?.kind === "record" ? record.members().get(name)?.type : undefined;
  }
  return type !== undefined;
}

/** Every field below a record with its path, nearest first, and each record type once. */
function fieldsBelow(start: RecordType): [name: string, path: string][] {
  const fields: [string, string][] = [];
  const prefixes = new Map([[start, ""]]);
  for (const [record, prefix] of prefixes) {
    for (const [name, member] of record.members()) {
      const path = prefix + spellKey(name);
      fields.push([name, path]);
      const inner = innermost(member.type);
      const isWayBack = member.printed === null || (record !== start && member.printed);
      if (inner.kind === "record" && !isWayBack && !prefixes.has(inner)) {
        prefixes.set(inner, `${path}.`);
      }
    }
  }
  return fields;
}

function pathsTo(names: readonly string[], start: RecordType): string[] {
  const fields = fieldsBelow(start);
  return names.flatMap((wanted) =>
    wanted.includes(".")
      ? resolves(start, wanted) ? [wanted] : []
      : fields.filter(([name]) => name === wanted).map(([, path]) => path)
  );
}

function offer(paths: readonly string[]): string {
  const shown = [...new Set(paths)].slice(0, MOST_SUGGESTIONS);
  return alternatives(shown.map((path) => `\`${shorten(path, 80)}\``));
}

function listing(words: readonly string[]): string {
  const more = words.length - MOST_LISTED;
  return words.slice(0, MOST_LISTED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

export function fieldHint({ name, owner, root, synonyms, before, perElement }: Miss): string {
  const bare = before === null;
  const lower = name.toLowerCase();
  const constant = bare && FOREIGN_CONSTANTS.get(lower);
  if (constant) return `write \`${constant}\``;

  const record = innermost(owner);
  const own = record.kind === "record" ? [...record.members().keys()] : [];
  const others = Object.hasOwn(synonyms, lower) ? synonyms[lower]! : [];
  const fromRoot = (paths: string[]): string[] =>
    paths.map((path) => perElement ? `$.${path}` : path);
  const sure = [...new Set([lower, ...others])].filter((path) => resolves(record, path));
  if (sure.length) return `did you mean ${offer(sure)}?`;
  if (bare && root.members().has(name)) {
    return `a bare name is the element's field here; the root's is \`$.${name}\``;
  }

  const typo = nearest(name, own);
  const close = (typo ? [typo] : overlapping(name, own)).map(spellKey);
  const below = record.kind === "record" ? pathsTo([lower, ...others], record) : [];
  if (below.length) {
    const paths = [...below.slice(0, 3), ...close, ...below];
    return `did you mean ${offer(paths.map((path) => bare ? path : `${before}.${path}`))}?`;
  }
  if (!typo && !bare && FUNCTIONS.has(name) && (owner.kind !== "record" || name === "count")) {
    return `a function follows a pipe: \`| ${FUNCTIONS.get(name)!.usage}\``;
  }
  const elsewhere = fromRoot(pathsTo([lower, ...others], root));
  const hints = [
    ...(close.length ? [`did you mean ${offer(close)}?`] : []),
    ...(elsewhere.length ? [`that name exists as ${offer(elsewhere)}`] : []),
  ];
  if (hints.length) return hints.join(" Otherwise, ");

  const habit = foreignFunctionHint(lower);
  if (habit) return habit;
  if (FUNCTIONS.has(name)) {
    return `a function follows a pipe: \`… | ${FUNCTIONS.get(name)!.usage}\``;
  }
  if (record.kind === "map") return `look a key up with brackets: \`[${quote(name)}]\``;
  if (record.kind !== "record") {
    return bare ? "the element itself is `@`" : "only records have fields";
  }
  const misspelt = nearest(name, [
    ...fieldsBelow(record).map(([name]) => name),
    ...Object.keys(synonyms),
  ]);
  const meant = misspelt === null
    ? []
    : [misspelt, ...(Object.hasOwn(synonyms, misspelt) ? synonyms[misspelt]! : [])];
  const far = pathsTo(meant, record);
  if (far.length) return `did you mean ${offer(far)}?`;
  return `its fields are ${listing(own.map((key) => shorten(spellKey(key))))}`;
}

export function labelHint(text: string, type: EnumType): string {
  const labels = [...new Set(type.labels().map(({ label }) => label))];
  if (/[*?]/.test(text)) return `match a pattern with \`like ${quote(text)}\``;
  const typo = nearest(text, labels);
  const close = [...new Set([...typo ? [typo] : [], ...overlapping(text, labels)])];
  if (close.length > MOST_SUGGESTIONS) {
    return `did you mean ${close.slice(0, MOST_SUGGESTIONS).map(quote).join(", ")}, or \`contains ${
      quote(text)
    }\`?`;
  }
  if (close.length) return `did you mean ${alternatives(close.map(quote))}?`;
  return `the labels are ${listing(labels.map(quote))}`;
}
