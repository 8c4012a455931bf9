/** What to write instead of a syntax error, which is most often a habit from jq, JMESPath or SQL. */

import type { Token } from "../lexer.ts";
import { quote, shorten } from "../span.ts";
import { callHint } from "./functions.ts";
import { nearest } from "./nearest.ts";

export type Expectation = "value" | "operator" | "field" | "function";

export interface Surprise {
  readonly expectation: Expectation;
  readonly token: Token;
  readonly previous: Token | null;
  /** The token that would have closed what is open. */
  readonly closer?: string;
}

const MAPS_ITSELF = "a field of a list is read from every element, as in `memory.devices.serial`";
const FILTER = "filter with brackets, as in `memory.devices[size > 0].serial`";
const SQL = `a query is a path: ${FILTER}, and pick fields with \`.{locator, size}\``;
const SLICE = "there are no slices: use `| take(n)`, `| reverse` or an index such as `[-1]`";
const CONDITIONAL = "a choice is written `if test then a else b`";
const OPERATOR_WORDS = ["and", "or", "in", "contains", "like", "matches", "then", "else"];

/** By the token that stands where an operator should. */
function operatorHabits(): Map<string, string> {
  const habits: [string[], string][] = [
    [["=", "===", "eq"], "write `==` to compare"],
    [["<>", "!==", "ne"], "write `!=`"],
    [["&&", "&"], "write `and`"],
    [["||"], "write `or`, or `??` for a value that replaces null"],
    [["//"], "write `??` for a value that replaces null; `#` starts a comment"],
    [["=~", "~", "regexp", "rlike"], 'write `matches`, as in `locator matches "^A\\d+$"`'],
    [["!~"], 'write `not … matches`, as in `not locator matches "^A"`'],
    [["not", "!"], "`not` goes before the whole test, as in `not locator in […]`"],
    [["is"], "write `== null` or `!= null`"],
    [["ilike"], "write `like`, which ignores case"],
    [["between"], "write two comparisons, as in `speed >= 2400 and speed <= 3200`"],
    [["startswith", "starts_with"], 'write `like "text*"`'],
    [["endswith", "ends_with"], 'write `like "*text"`'],
    [["where"], FILTER],
    [["from"], SQL],
    [["order"], "write `| sort(key)`, and add `| reverse` to descend"],
    [["group"], "write `| group(key)`"],
    [["limit"], "write `| take(n)`"],
    [["as"], "name a value in a record, as in `{name: value}`"],
    [["?"], `a field of null is null, so a path needs no \`?\`; ${CONDITIONAL}`],
    [["elif", "elsif"], "write `else if`"],
    [["end", "fi"], "`if test then a else b` needs all three parts, and nothing to end it"],
    [["%"], "there is no remainder operator"],
    [[";"], "a query is one expression; gather several with `{a, b}`"],
    [[".."], "write one dot; nothing searches at every depth"],
  ];
  return new Map(habits.flatMap(([words, hint]) => words.map((word) => [word, hint])));
}

function after({ span }: Token): string {
  return span.source.slice(span.end);
}

function operatorHint({ token, previous, closer }: Surprise): string | null {
  const { text } = token;
  const lower = text.toLowerCase();
  const before = previous?.text ?? "";
  if (text === "(" && previous?.kind === "word") return callHint(before);

  if (before.toLowerCase() === "not" && before !== "not") return "write `not` in lower case";
  const habit = operatorHabits().get(lower);
  if (habit) {
    return text === "=" && closer === "}" ? "write `key: value`, or `==` to compare" : habit;
  }
  if (text === ":") return closer === "]" ? SLICE : "a key goes in braces, as in `{key: value}`";
  if (closer === "then" || closer === "else") return CONDITIONAL;
  if (text === ",") return "gather several values with `{a, b}` or `[a, b]`, also after `in`";
  if (text === "{") return "put a dot before the brace, as in `memory.devices.{locator, size}`";
  if (token.kind === "end") return `add the missing \`${closer}\``;
  if (token.kind === "symbol") {
    return closer ? null : `nothing is open that \`${text}\` could close`;
  }
  if (token.kind !== "word") return "an operator or a comma is missing before this";
  const meant = nearest(text, OPERATOR_WORDS);
  if (meant && meant !== text) return `did you mean \`${meant}\`?`;
  if (previous?.kind === "number") return suffixHint(before, text);
  return "join names with a dot, call a function with `|`, and put text in quotes";
}

function valueHint({ token, previous }: Surprise): string | null {
  const { text } = token;
  const before = previous?.text;
  if (text === "." || text === "..") {
    const path = /^\w+(?:\.\w+)*/.exec(after(token).slice(0, 200))?.[0];
    if (path === undefined) {
      return "`$` is the whole graph and `@` the element; no path starts with a dot";
    }
    return /^\d/.test(path) ? `write \`0.${path}\`` : `drop the leading dot: \`${path}\``;
  }
  if (before === "[") {
    if (text === "]") return `drop the \`[]\`: ${MAPS_ITSELF}`;
    if (text === "*") return `drop the \`[*]\`: ${MAPS_ITSELF}`;
    if (text === "?") return `drop the \`?\`: ${FILTER}`;
    if (text === ":") return SLICE;
  }
  if (text === "!") return "write `not`";
  if (text === "&") return "drop the `&`: an argument is a plain expression, as in `sort(size)`";
  if (text === "if" || text === "not") return `put the whole \`${text} …\` in round brackets`;
  if (text === "*") return "`$` is the whole graph";
  if (text === "/") return "a path is written with dots, and a regular expression in quotes";
  if (["contains", "like", "matches"].includes(text)) {
    return `\`${text}\` stands between two values, as in \`locator ${text} "A1"\``;
  }
  if (token.kind === "word") return `\`${text}\` is reserved; a key of that name is \`@.${text}\``;
  if (before === "=" || text === "=") return "the comparisons are == != < <= > >=";
  return previous && token.kind === "end" ? `something is missing after \`${before}\`` : null;
}

function fieldHint({ token }: Surprise): string | null {
  if (token.kind === "number") return `an index goes in brackets: \`[${shorten(token.text)}]\``;
  if (token.text === "[") return "drop the dot before `[`; to pick several fields, write `.{a, b}`";
  if (token.text === "*") return "drop the `.*`: a record prints all its fields";
  return token.kind === "variable" ? "a variable cannot name a field" : null;
}

function functionHint({ token }: Surprise): string {
  if (token.text === "{") {
    return "write `.{…}` without the pipe to build a record from each element";
  }
  if (token.text === "[") return "brackets need no pipe: they apply to everything on their left";
  if (token.text === ".") return `drop the pipe: ${MAPS_ITSELF}`;
  if (token.text === "@") return "output formats are chosen with --output";
  return "only a function follows a pipe, as in `| count`; write `or` to join tests";
}

export function syntaxHint(surprise: Surprise): string | null {
  if (/^\s*select\s+[\w*]/i.test(surprise.token.span.source)) return SQL;
  const hints = {
    value: valueHint,
    operator: operatorHint,
    field: fieldHint,
    function: functionHint,
  };
  return hints[surprise.expectation](surprise);
}

/** For letters after digits that are no unit of size. */
export function suffixHint(digits: string, suffix: string): string {
  const number = shorten(digits);
  const prefix = /^([kmgtpe])(?:i|igs?|bytes?)?$/i.exec(suffix)?.[1];
  if (prefix) return `write \`${number}${prefix.toUpperCase()}iB\``;
  if (/^bytes?$/i.test(suffix)) return `write \`${number}B\``;
  if (/^(?:[mg]hz|mts?|m?[vw]|bits?)$/i.test(suffix)) {
    return "only sizes have units: write the bare number, in the unit that --schema shows";
  }
  if (suffix.startsWith(".")) return `a version goes in quotes: ${quote(digits + suffix)}`;
  return `text goes in quotes, as in ${quote(digits + suffix)}; ` +
    "the units of size are B, KiB, MiB, GiB and TiB";
}

export function strayCharacterHint(character: string): string | null {
  if (character === "`") return "write numbers bare and text in quotes, without backticks";
  if ("“”‘’„".includes(character)) return "use straight quotes: \" or '";
  if (character === "\\") {
    return "a backslash belongs only inside quotes; check the shell's quoting";
  }
  if (/\s/.test(character)) return "replace it with a plain space";
  return "–—−".includes(character) ? "write a plain `-`" : "put text in quotes";
}
