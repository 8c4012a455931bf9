/** What to write instead of a field that does not exist. */

import { functions } from "../functions/mod.ts";
import type { Facts } from "../mistake.ts";
import { innermost } from "../shapes.ts";
import { between, quote, shorten, type Span, spellKey } from "../span.ts";
import type { Type } from "../types.ts";
import {
  type Advice,
  advise,
  explanationOf,
  type HintOptions,
  replacing,
  type Rewrite,
  synonymsOf,
  textAfter,
  textAt,
  textBefore,
  textLiteral,
} from "./advice.ts";
import { foreignFunction } from "./foreign_functions.ts";
import { nearest, overlapping } from "./nearest.ts";
import { fieldsBelow, membersOf, pathsTo, typeAtPath } from "./paths.ts";
import { nameBefore, withSeparator } from "./scan.ts";
import { alternatives, listing } from "./words.ts";

const MOST_SUGGESTIONS = 4;

const FOREIGN_CONSTANTS = new Map([
  ["true", "true"],
  ["yes", "true"],
  ["false", "false"],
  ["no", "false"],
  ["null", "null"],
  ["none", "null"],
  ["nil", "null"],
]);

/** A name that was not found, with what every kind of guess needs to know. */
type Search = Facts["unknownField"] & HintOptions & {
  readonly place: Span;
  /** The name in lower case, and then its synonyms. */
  readonly names: readonly [string, ...string[]];
  /** The fields of the record that it was looked up in. */
  readonly own: readonly string[];
};

/** One kind of guess: what to say of it, and the queries that it gives. */
interface Guess {
  readonly text: string;
  readonly rewrites: readonly Rewrite[];
  readonly note?: string;
}

function inBackticks(paths: readonly string[]): string {
  const shown = [...new Set(paths)].slice(0, MOST_SUGGESTIONS);
  return alternatives(shown.map((path) => `\`${shorten(path, 80)}\``));
}

/** Suggests each of these in place of a part of the query. */
function insteadOf(part: Span, paths: readonly string[]): Guess | null {
  if (paths.length === 0) return null;
  const rewrites = paths.map((path) => replacing(part, path));
  return { text: `did you mean ${inBackticks(paths)}?`, rewrites };
}

function constantGuess({ names: [name], head, place }: Search): Guess | null {
  const constant = head === null && FOREIGN_CONSTANTS.get(name);
  return constant
    ? { text: `write \`${constant}\``, rewrites: [replacing(place, constant)] }
    : null;
}

function missingQuotesGuess({ name, isComparedWithText, own, root, place }: Search): Guess | null {
  if (!isComparedWithText || nearest(name, [...own, ...root.members().keys(), "null"])) return null;
  return {
    text: `text goes in quotes, ${quote(name)}, with the whole query in single quotes`,
    rewrites: [replacing(place, textLiteral(name))],
    note: "Put the whole query in single quotes",
  };
}

/** `bios-release-date` reads as two subtractions, but is one name from another tool. */
function hyphenGuess({ place }: Search): Guess | null {
  const before = /(?:[a-z]\w*-)*$/i.exec(textBefore(place).slice(-80))?.[0] ?? "";
  const after = /^(?:-[a-z]\w*)*/i.exec(textAfter(place))?.[0] ?? "";
  if (!before && !after) return null;
  const word = { ...place, start: place.start - before.length, end: place.end + after.length };
  const rewrites = [replacing(word, textAt(word).replaceAll("-", "_"))];
  return { text: "names have underscores, not hyphens, and a path has dots", rewrites };
}

/** The name before the dot, and the place from it to the end of the missing name. */
function previousName({ head, place }: Search): [name: string, both: Span] | null {
  const previous = head && nameBefore(withSeparator(place));
  return previous && textAt(previous) ? [textAt(previous), between(previous, place)] : null;
}

/** A synonym of the name together with the one before it, such as `memory.slots`. */
function pairGuess(search: Search): Guess | null {
  const { names: [name], place, synonyms } = search;
  const [previous, both] = previousName(search) ?? [];
  if (both) {
    const own = synonymsOf(name, synonyms).filter((path) => path.startsWith(`${previous}.`));
    return insteadOf(both, [...synonymsOf(`${previous}.${name}`, synonyms), ...own]);
  }
  // With brackets between the two, only the second can change.
  const list = /(\w+)\[[^[\]]*\]\.$/.exec(textBefore(place).slice(-200))?.[1];
  const paths = synonymsOf(`${list}.${name}`, synonyms).filter((path) =>
    path.startsWith(`${list}.`)
  );
  return insteadOf(place, paths.map((path) => path.slice(`${list}.`.length)));
}

function explanationGuess(search: Search): Guess | null {
  const { names: [name], synonyms } = search;
  const text = explanationOf(`${previousName(search)?.[0]}.${name}`, synonyms) ??
    explanationOf(name, synonyms);
  return text ? { text, rewrites: [] } : null;
}

/** `cpu.flags` for `processors.flags`: a synonym of the name before it has one of these fields. */
function neighbourGuess(search: Search, names: readonly string[]): Guess | null {
  const [previous, both] = previousName(search) ?? [];
  if (!previous || !both) return null;
  const paths = synonymsOf(previous, search.synonyms)
    .flatMap((neighbour) => names.map((name) => `${neighbour}.${name}`))
    .filter((path) => pathsTo([path], search.root).length > 0);
  return insteadOf(both, paths);
}

function synonymGuess({ owner, names, place }: Search): Guess | null {
  const found = names.filter((path) => typeAtPath(owner, path));
  return insteadOf(place, found[0] === names[0] ? found.slice(0, 1) : found);
}

/** The name is right, but belongs to a fleet, to the root, or to the machine that a record is in. */
function scopeGuess({ name, head, root, owner, place }: Search): Guess | null {
  if (innermost(owner) === root && name === "machines") {
    return { text: "`machines` exists only with --fleet", rewrites: [] };
  }
  if (head !== null) return null;
  if (root.members().has(name)) {
    const text = `a bare name is the element's field here; the root's is \`$.${name}\``;
    return { text, rewrites: [replacing(place, `$.${name}`)] };
  }
  const linksBack = [...membersOf(owner)].filter(([, member]) => member.printed === null);
  const paths = linksBack.map(([link]) => `${link}.${name}`);
  return insteadOf(place, paths.filter((path) => typeAtPath(owner, path)));
}

function functionGuess({ names: [name], head, place }: Search): Guess | null {
  const usage = functions().get(name)?.usage;
  const text = usage ? `a function follows a pipe: \`| ${usage}\`` : foreignFunction(name)?.text;
  if (!text) return null;
  return { text, rewrites: head ? [replacing(withSeparator(place), ` | ${name}`)] : [] };
}

/** Many fields have `count` in their names, but after a list the function is what is meant. */
function countGuess(search: Search): Guess | null {
  const isCount = ["count", "length"].includes(search.name) && search.owner.kind === "list";
  return isCount ? functionGuess(search) : null;
}

function typoGuess({ name, own, place }: Search): Guess | null {
  const typo = nearest(name, own);
  return insteadOf(place, typo ? [spellKey(typo)] : []);
}

/** The name, or a synonym, is further down, as `type` is in `memory.devices.type`. */
function deeperGuess({ names, owner, place }: Search): Guess | null {
  return insteadOf(place, pathsTo(names, owner));
}

/** `bios_version` for `bios.version`. The part after the dot may need a correction of its own. */
function underscoreGuess({ names: [name], owner, synonyms, place }: Search): Guess | null {
  const [, first, rest] = /^([a-z]+)_(\w+)$/.exec(name) ?? [];
  if (!first) return null;
  const starts = [first, ...synonymsOf(first, synonyms)].filter((start) => {
    const type = typeAtPath(owner, start);
    return type && membersOf(type).size > 0;
  });
  return insteadOf(place, starts.map((start) => `${start}.${rest}`));
}

function partOfNameGuess({ name, own, place }: Search): Guess | null {
  return insteadOf(place, overlapping(name, own).map(spellKey));
}

/** Another record has the name. That is seldom the same thing, so only the root's is a rewrite. */
function elsewhereGuess({ names, root, own, perElement, head, place }: Search): Guess | null {
  const paths = own.length === 0 ? [] : pathsTo(names, root);
  if (paths.length === 0) return null;
  const whole = between(head ?? place, place);
  const canRewrite = !perElement && /^[\w.$]+$/.test(textAt(whole));
  return {
    text: `that name exists as ${
      inBackticks(paths.map((path) => perElement ? `$.${path}` : path))
    }`,
    rewrites: paths.filter((path) => canRewrite && root.members().has(path)).map((path) =>
      replacing(whole, path)
    ),
  };
}

/** Where the root holds nothing but one list, as a fleet does, a record is meant for each element. */
function eachElementGuess({ root, owner, place: { source } }: Search): Guess | null {
  const [only, another] = root.members().keys();
  if (owner !== root || another || !source.startsWith("{")) return null;
  return { text: `write \`${only}.{…}\``, rewrites: [`${only}.${source}`] };
}

/** A typo of a name that is further down, or of a synonym. */
function distantTypoGuess({ name, owner, synonyms, place }: Search): Guess | null {
  const meant = nearest(name, [
    ...fieldsBelow(owner).map(({ name }) => name),
    ...Object.keys(synonyms),
  ]);
  if (meant === null) return null;
  return insteadOf(place, pathsTo([meant, ...synonymsOf(meant, synonyms)], owner));
}

/** From the most to the least likely. */
const GUESSES: readonly ((search: Search) => Guess | null)[] = [
  constantGuess,
  missingQuotesGuess,
  hyphenGuess,
  pairGuess,
  synonymGuess,
  explanationGuess,
  scopeGuess,
  eachElementGuess,
  countGuess,
  (search) => neighbourGuess(search, search.names.slice(0, 1)),
  typoGuess,
  (search) => neighbourGuess(search, search.names.slice(1)),
  deeperGuess,
  underscoreGuess,
  partOfNameGuess,
  elsewhereGuess,
  functionGuess,
  distantTypoGuess,
];

function fallback(record: Type, { head, own }: Search): string {
  if (record.kind === "record") {
    return `its fields are ${listing(own.map((key) => shorten(spellKey(key))))}`;
  }
  return head === null ? "the element itself is `@`" : "only records have fields";
}

export function unknownField(
  facts: Facts["unknownField"],
  place: Span,
  options: HintOptions,
): Advice {
  const { name, head } = facts;
  const record = innermost(facts.owner);
  if (record.kind === "map") {
    const lookUp = head && replacing(withSeparator(place), `[${textLiteral(name)}]`);
    return advise(`look a key up with brackets: \`[${quote(name)}]\``, lookUp);
  }
  const lower = name.toLowerCase();
  const names = [lower, ...synonymsOf(lower, options.synonyms)] as const;
  const search = { ...facts, ...options, place, names, own: [...membersOf(record).keys()] };
  const guesses = GUESSES.flatMap((guess) => guess(search) ?? []);
  // A guess without a rewrite is the answer as it stands, so less likely ones must not replace it.
  const end = guesses.findIndex(({ rewrites }) => rewrites.length === 0);
  return {
    text: guesses[0]?.text ?? fallback(record, search),
    note: guesses[0]?.note,
    rewrites: guesses.slice(0, end < 0 ? undefined : end).map(({ rewrites }) => rewrites),
  };
}
