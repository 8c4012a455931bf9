/**
 * The files in cases/ hold lines of the form `QUERY ==> OUTCOME`. An outcome is a result as JSON,
 * `type` and a type, or the class of an error with its whole text on the indented lines below.
 */

import { describeType, EvaluationError, QueryError, renderError } from "../../query/mod.ts";
import { answer, compileHere } from "./schema.ts";

export const CASES = new URL("cases/", import.meta.url);

export function readCases(name: string) {
  const text = Deno.readTextFileSync(new URL(name, CASES));
  return text.trimEnd().split(/\n+(?! )/).filter((entry) => !entry.startsWith("#")).map((entry) => {
    const [query, expected] = entry.split(" ==> ") as [string, string];
    return { query, expected };
  });
}

export async function outcome(query: string, expected: string) {
  try {
    if (!expected.startsWith("type ")) return await answer(query);
    return `type ${describeType((await compileHere(query)).type)}`;
  } catch (error) {
    if (!(error instanceof QueryError || error instanceof EvaluationError)) throw error;
    return `${error.name}\n${renderError(error).replace(/^/gm, "    ")}`;
  }
}
