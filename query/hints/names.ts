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
      if (member.printed === null) continue;
      const path = prefix + spellKey(name);
      fields.push([name, path]);
      const inner = innermost(member.type);
      const isDetour = record !== start && member.printed;
      if (inner.kind === "record" && !isDetour && !prefixes.has(inner)) {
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

/** The name itself, then its synonyms. */
function spellings(name: string, synonyms: Synonyms): string[] {
  return [name, ...Object.hasOwn(synonyms, name) ? synonyms[name]! : []];
}

function didYouMean(paths: readonly string[]): string | null {
  return paths.length ? `did you mean ${offer(paths)}?` : null;
}

/** A miss, with what every kind of guess needs to know. */
interface Search extends Miss {
  readonly record: Type;
  readonly own: readonly string[];
  readonly names: readonly string[];
  /** The whole paths to these names below the record. */
  below(names: readonly string[]): string[];
}

function constantGuess({ name, before }: Search): string | null {
  const constant = before === null && FOREIGN_CONSTANTS.get(name.toLowerCase());
  return constant ? `write \`${constant}\`` : null;
}

function synonymGuess({ record, names, below }: Search): string | null {
  const sure = names.filter((path) => resolves(record, path));
  if (sure.length === 0) return null;
  return didYouMean(sure[0] === names[0] ? [sure[0]!] : [...sure, ...below(names.slice(0, 1))]);
}

function scopeGuess({ name, before, root, record }: Search): string | null {
  if (before === null && root.members().has(name)) {
    return `a bare name is the element's field here; the root's is \`$.${name}\``;
  }
  if (record === root && name === "machines") return "`machines` exists only with --fleet";
  if (record.kind !== "record") return null;
  const waysBack = [...record.members()].filter(([, member]) => member.printed === null);
  return didYouMean(
    waysBack.map(([link]) => `${link}.${name}`).filter((path) =>
      before === null && resolves(record, path)
    ),
  );
}

/** Many fields have `count` in their names, but the function is what is meant. */
function countGuess({ name, owner }: Search): string | null {
  return name === "count" && owner.kind === "list" ? pipeHint(name) : null;
}

function pipeHint(name: string): string | null {
  const usage = FUNCTIONS.get(name)?.usage;
  return usage ? `a function follows a pipe: \`| ${usage}\`` : null;
}

function pathGuess({ name, names, own, root, perElement, below }: Search): string | null {
  const typo = nearest(name, own);
  const close = (typo ? [typo] : overlapping(name, own)).map(spellKey);
  const deeper = below(names);
  if (deeper.length) return didYouMean(typo ? [...close, ...deeper] : [...deeper, ...close]);
  const fromRoot = (paths: string[]): string[] =>
    paths.map((path) => perElement ? `$.${path}` : path);
  const dotted = names[0]!.replace("_", ".");
  if (dotted !== names[0] && resolves(root, dotted)) {
    return didYouMean([...fromRoot([dotted]), ...close]);
  }
  const elsewhere = fromRoot(pathsTo(names, root));
  if (elsewhere.length === 0) return didYouMean(close);
  const exists = `that name exists as ${offer(elsewhere)}`;
  return close.length ? `${didYouMean(close)} Otherwise, ${exists}` : exists;
}

function habitGuess({ name }: Search): string | null {
  return foreignFunctionHint(name.toLowerCase()) ?? pipeHint(name);
}

function distantTypoGuess({ name, record, synonyms, below }: Search): string | null {
  if (record.kind !== "record") return null;
  const meant = nearest(name, [
    ...fieldsBelow(record).map(([name]) => name),
    ...Object.keys(synonyms),
  ]);
  return meant === null ? null : didYouMean(below(spellings(meant, synonyms)));
}

/** From the surest to the wildest. */
const GUESSES = [
  constantGuess,
  synonymGuess,
  scopeGuess,
  countGuess,
  pathGuess,
  habitGuess,
  distantTypoGuess,
];

export function fieldHint(miss: Miss): string {
  const { name, before } = miss;
  const record = innermost(miss.owner);
  if (record.kind === "map") return `look a key up with brackets: \`[${quote(name)}]\``;
  const own = record.kind === "record" ? [...record.members().keys()] : [];
  const below = (names: readonly string[]): string[] =>
    record.kind !== "record"
      ? []
      : pathsTo(names, record).map((path) => before === null ? path : `${before}.${path}`);
  const search = {
    ...miss,
    record,
    own,
    below,
    names: spellings(name.toLowerCase(), miss.synonyms),
  };
  for (const guess of GUESSES) {
    const hint = guess(search);
    if (hint) return hint;
  }
  if (record.kind === "record") {
    return `its fields are ${listing(own.map((key) => shorten(spellKey(key))))}`;
  }
  return before === null ? "the element itself is `@`" : "only records have fields";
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
