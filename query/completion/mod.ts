/**
 * Completes a name or an enum's label at the end of a query. The query is only checked, never run,
 * and nothing here knows of a shell or of the system.
 *
 * ```ts ignore
 * await completeQuery("memory.tot", root); // { stem: "tot", candidates: [{ text: "total", … }] }
 * ```
 *
 * @module
 */

import { checkQuery } from "../check_query.ts";
import { QueryError } from "../errors.ts";
import { functions } from "../functions/mod.ts";
import { MAX_QUERY_BYTES } from "../limits.ts";
import { innermost } from "../shapes.ts";
import { isName } from "../span.ts";
import { OPERATOR_WORDS } from "../syntax.ts";
import { type EnumType, isScalar, type Member, type RecordType, type Type } from "../types.ts";
import { type Candidate, type Choices, matching, NOTHING } from "./choices.ts";
import {
  type LabelPlace,
  labelPlace,
  type Place,
  placeAfter,
  PREFIX_WORDS,
  probes,
} from "./place.ts";

/** `quotationMark` goes around a label where the user has not typed one. */
export async function completeQuery(
  text: string,
  root: RecordType,
  variables: ReadonlyMap<string, string> = new Map(),
  quotationMark = '"',
): Promise<Choices> {
  if (text.length > MAX_QUERY_BYTES) return NOTHING;
  const label = labelPlace(text);
  const operand = label && await orNull(() => placeAfter(label.before));
  const compared = operand && await typeAt(operand, root, variables);
  if (label && compared?.kind === "enum") return labels(compared, label, quotationMark);

  const stem = text.split(/\W/).at(-1)!;
  const head = text.slice(0, text.length - stem.length);
  const words = (some: Iterable<string>): Choices =>
    matching(stem, [...some].map((text) => ({ text, isOpen: true })));
  if (head.endsWith("$")) return words(variables.keys());

  const place = await orNull(() => placeAfter(head));
  if (place === null) return NOTHING;
  const fieldsOf = async (chain: Place["chain"]): Promise<Choices> => {
    const type = await typeAt({ ...place, chain }, root, variables);
    return type?.kind === "record" ? fields(stem, type.members()) : NOTHING;
  };
  switch (place.chain.at(-1)?.text) {
    case ".":
      return fieldsOf(place.chain.slice(0, -1));
    case "|":
      return matching(
        stem,
        [...functions()].map(([text, { usage }]) => ({
          text,
          doc: usage === text ? undefined : usage,
          isOpen: true,
        })),
      );
    case undefined: {
      const names = await fieldsOf([{ text: "@" }]);
      const isWord = names.candidates.length === 0 && stem !== "";
      return isWord ? words([...PREFIX_WORDS, "true", "false", "null"]) : names;
    }
    default:
      return /\s$/.test(head) ? words(OPERATOR_WORDS) : NOTHING;
  }
}

async function orNull<T>(attempt: () => T | Promise<T>): Promise<T | null> {
  try {
    return await attempt();
  } catch (error) {
    if (error instanceof QueryError) return null;
    throw error;
  }
}

/** The type of the chain at that place, or of its elements. */
async function typeAt(
  place: Place,
  root: RecordType,
  variables: ReadonlyMap<string, string>,
): Promise<Type | null> {
  const options = { root, variables, isPlaceholder: (): boolean => false };
  for (const probe of probes(place)) {
    const plan = await orNull(() => checkQuery(probe, options));
    if (plan) return innermost(plan.type);
  }
  return null;
}

/** Labels match in any letter case, so what has been typed stays as it is. */
function labels(type: EnumType, { mark, typed }: LabelPlace, quotationMark: string): Choices {
  const closer = mark || quotationMark;
  const opener = mark ? "" : quotationMark;
  const candidates = [...new Set(type.labels().map(({ label }) => label))]
    .filter((label) => label.toLowerCase().startsWith(typed.toLowerCase()))
    .map((label) => label.slice(typed.length).replaceAll(closer, `\\${closer}`))
    .map((rest) => ({ text: opener + typed + rest + closer, isOpen: true }));
  return { stem: typed, candidates };
}

/** A record gets its dot at once. A list may be followed by brackets, so it gets one on request. */
function fields(stem: string, members: ReadonlyMap<string, Member>): Choices {
  const found = [...members].filter(([name]) => name.startsWith(stem) && isName(name));
  const candidates = found.map(([name, { type, doc }]): Candidate => {
    const isRequested = name === stem && found.length === 1 && innermost(type).kind === "record";
    const dot = type.kind === "record" || isRequested ? "." : "";
    return { text: name + dot, doc, isOpen: !isScalar(type) };
  });
  return { stem, candidates };
}
