/** What to write instead of a function that does not exist, or that is called wrongly. */

import { functions } from "../functions/mod.ts";
import type { Facts } from "../mistake.ts";
import { between, cite, type Span } from "../span.ts";
import {
  type Advice,
  advise,
  type HintOptions,
  replacing,
  type Rewrite,
  synonymsOf,
  textAfter,
  textAt,
  textBefore,
} from "./advice.ts";
import { AVERAGE, foreignFunction, stepFor, withCallInBrackets } from "./foreign_functions.ts";
import { nearest } from "./nearest.ts";
import { membersOf } from "./paths.ts";
import { argumentsAfter, nameBefore, restOfGroup, withSeparator } from "./scan.ts";

/** Names, dots and filters, to which a pipe applies as a whole. */
function isPath(text: string): boolean {
  return /^[\w.]+(?:\[[^[\]]*\][\w.]*)*$/.test(text);
}

function functionText(name: string): string {
  const meant = nearest(name, functions().keys());
  return foreignFunction(name)?.text ??
    (meant
      ? `did you mean \`${meant}\`?`
      : `the functions are ${[...functions().keys()].sort().join(", ")}`);
}

/** `path | avg` as the path's sum, divided by the number of its values. */
function asAverage(name: string, call: Span): Rewrite | null {
  const path = textBefore(withSeparator(call));
  if (!AVERAGE.split(" ").includes(name) || textAt(call) !== name) return null;
  if (!isPath(path)) return null;
  const average = `${path} | sum / ${path} | compact | count`;
  return textAfter(call).trim() === "" ? average : `(${average})${textAfter(call)}`;
}

export function unknownFunction({ name, input }: Facts["unknownFunction"], place: Span): Advice {
  const { inside, call } = argumentsAfter(place);
  const foreign = foreignFunction(name);
  const step = foreign && stepFor(foreign, inside);
  const asFunction = step === null ? null : replacing(withSeparator(call), step);
  if (input && membersOf(input).has(name)) {
    const other = input.kind === "list" && foreign;
    const asField = replacing(withSeparator(place), `.${name}`);
    return {
      text: `read a field with a dot: \`.${name}\`${
        other ? `; for the function, ${other.text}` : ""
      }`,
      rewrites: [other && asFunction ? [asFunction, asField] : [asField]],
    };
  }
  const meant = foreign ? null : nearest(name, functions().keys());
  return advise(
    functionText(name),
    withCallInBrackets(place.source),
    asFunction,
    asAverage(name, call),
    meant && replacing(place, meant),
  );
}

/** For `name(…)` without a pipe before it. */
export function callWithoutPipe(name: Span): Advice {
  const typed = textAt(name), lower = typed.toLowerCase();
  const usage = functions().get(lower)?.usage;
  const text = usage
    ? `a function follows its input and a pipe: \`… | ${usage}\``
    : functionText(typed);
  const { inside, call } = argumentsAfter(name);
  if (textBefore(name).endsWith(".")) {
    return advise(text, replacing(withSeparator(call), ` | ${lower}${inside && `(${inside})`}`));
  }
  const [, input, rest] = /^([\w.]+), *(.+)$/.exec(inside) ?? [];
  if (input) return advise(text, replacing(call, `${input} | ${lower}(${rest})`));
  return advise(text, replacing(call, `${isPath(inside) ? inside : `(${inside})`} | ${lower}`));
}

export function argumentCount({ name, args }: Facts["argumentCount"], place: Span): Advice {
  const usage = `write \`| ${functions().get(name)?.usage}\``;
  const [first] = args;
  if (!first) return advise(usage, name === "join" ? replacing(place, 'join(", ")') : null);
  const given = args.map(({ span }) => textAt(span)).join(", ");
  if (name === "count") {
    return advise(
      `filter first: \`[${cite(first.span)}] | count\``,
      replacing(withSeparator(place), `[${given}] | count`),
    );
  }
  if (["sum", "min", "max", "unique"].includes(name)) {
    const text = `write \`| map(${cite(first.span)}) | ${name}\``;
    const values = first.kind === "name" ? `.${given}` : ` | map(${given})`;
    return advise(text, replacing(withSeparator(place), `${values} | ${name}`));
  }
  if (["sort", "group", "count_by", "map"].includes(name)) {
    const text = `${usage}; several keys go in a record, \`{a, b}\``;
    return advise(text, replacing(place, `${name}({${given}})`));
  }
  return { text: usage };
}

/** A record that is given to a function often stands for one of its fields, or for a list of such records. */
export function wrongInput(
  { name, input, hint }: Facts["wrongInput"],
  place: Span,
  { synonyms }: HintOptions,
): Advice {
  const pipe = withSeparator(place);
  const last = nameBefore(pipe);
  const meant = synonymsOf(`${textAt(last)} | ${name}`, synonyms);
  const rewrites = [meant.map((query) => replacing(between(last, place), query))];
  // A pipe binds tightly, so the function may be meant for all that is before it.
  const before = textBefore(pipe);
  if (restOfGroup(`${before})`, 0).end === before.length && !before.startsWith("(")) {
    rewrites.push([`(${before})${place.source.slice(pipe.start)}`]);
  }
  if (input.kind === "number" && name === "count") {
    return { text: "this is one number already", rewrites: [[replacing(pipe, "")]] };
  }
  const lists = [...membersOf(input)].filter(([, { type }]) => type.kind === "list");
  if (input.kind !== "record" || lists.length === 0 || name !== "count") {
    return { text: hint, rewrites };
  }
  return { text: `pick one of its lists: ${lists.map(([key]) => key).join(", ")}`, rewrites };
}
