/** Completes a name in a query. The query is only checked, never run. */

import { FUNCTIONS } from "../../../query/functions/mod.ts";
import { MAX_QUERY_BYTES, QueryError } from "../../../query/mod.ts";
import { innermost } from "../../../query/shapes.ts";
import { isScalar, type Member, type RecordType } from "../../../query/types.ts";
import { compileQuery } from "../../graph/queries.ts";
import { type Candidate, type Choices, matching, NOTHING } from "./offer.ts";
import { OPERATOR_WORDS, type Place, placeAfter, PREFIX_WORDS, probes } from "./place.ts";

type Members = ReadonlyMap<string, Member>;

const NAME = /^[A-Za-z_]\w*$/;

export async function completeQuery(
  text: string,
  root: RecordType,
  variables: ReadonlyMap<string, string>,
): Promise<Choices> {
  if (text.length > MAX_QUERY_BYTES) return NOTHING;
  const stem = text.split(/\W/).at(-1)!;
  const head = text.slice(0, text.length - stem.length);
  const words = (some: Iterable<string>): Choices =>
    matching(stem, [...some].map((text) => ({ text, isOpen: true })));
  if (head.endsWith("$")) return words(variables.keys());

  const place = await orNull(() => placeAfter(head));
  if (place === null) return NOTHING;
  const fieldsOf = async (chain: Place["chain"]): Promise<Choices> =>
    fields(stem, await membersAt({ ...place, chain }, root, variables));
  switch (place.chain.at(-1)?.text) {
    case ".":
      return fieldsOf(place.chain.slice(0, -1));
    case "|":
      return matching(
        stem,
        [...FUNCTIONS].map(([text, { usage }]) => ({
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

async function membersAt(
  place: Place,
  root: RecordType,
  variables: ReadonlyMap<string, string>,
): Promise<Members> {
  for (const probe of probes(place)) {
    const query = await orNull(() => compileQuery(probe, variables, root));
    const type = query && innermost(query.type);
    if (type?.kind === "record") return type.members();
  }
  return new Map();
}

/** A record gets its dot at once. A list may be followed by brackets, so it gets one on request. */
function fields(stem: string, members: Members): Choices {
  const found = [...members].filter(([name]) => name.startsWith(stem) && NAME.test(name));
  const candidates = found.map(([name, { type, doc }]): Candidate => {
    const isRequested = name === stem && found.length === 1 && innermost(type).kind === "record";
    const dot = type.kind === "record" || isRequested ? "." : "";
    return { text: name + dot, doc, isOpen: !isScalar(type) };
  });
  return { stem, candidates };
}
