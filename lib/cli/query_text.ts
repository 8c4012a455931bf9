/** The query and its variables, as the command line gives them. */

import { MAX_QUERY_BYTES, type Query, QueryError } from "../../query/mod.ts";
import type { RecordType } from "../../query/types.ts";
import { UsageError } from "../errors.ts";
import { compileQuery } from "../graph/queries.ts";
import { STANDARD_INPUT, statOf } from "../source/files.ts";
import type { Arguments } from "./arguments.ts";

export interface GivenQuery {
  readonly query: Query;
  /** What to call a result that has no names of its own. */
  name(): string;
  /** The operands that are left. */
  readonly inputs: readonly string[];
}

export async function givenQuery(args: Arguments, root: RecordType): Promise<GivenQuery> {
  const file = args.value("query-file");
  const [operand, ...rest] = args.operands;
  if (args.values("query-file").length > 1) throw new UsageError("-f takes one query file");
  if (file === undefined && operand === undefined && args.has("check")) {
    throw new UsageError("--check needs a query, or -f FILE");
  }
  const text = file === undefined ? operand ?? "$" : await readQueryFile(file);
  try {
    const query = await compileQuery(text, variablesOf(args), root);
    const inputs = file === undefined ? rest : args.operands;
    return { query, name: () => resultName(text), inputs };
  } catch (error) {
    const isInput = file === undefined && (text === STANDARD_INPUT || statOf(text) !== null);
    if (!(error instanceof QueryError) || !isInput) throw error;
    throw new UsageError(
      `'${text}' is a file, but the first operand is the query; put one before it, such as '$', ` +
        `or write --from-dump ${text}`,
    );
  }
}

async function readQueryFile(path: string): Promise<string> {
  const { readTextFile } = await import("./text_file.ts");
  return readTextFile(path, "query file", MAX_QUERY_BYTES);
}

function variablesOf(args: Arguments): Map<string, string> {
  return new Map(
    args.values("arg").map((pair) => {
      const [, name, value] = /^([A-Za-z_]\w*)=(.*)$/s.exec(pair) ?? [];
      if (name !== undefined) return [name, value!];
      throw new UsageError(`--arg takes NAME=VALUE, such as --arg slot=A1, not '${pair}'`);
    }),
  );
}

/** The last name of a query that is a path, with or without brackets; `value` for any other. */
function resultName(text: string): string {
  let depth = 0;
  let path = "";
  for (const [token] of text.matchAll(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|#[^\n]*|./gs)) {
    if (token === "[") depth++;
    else if (token === "]") depth--;
    else if (depth === 0 && !token.startsWith("#")) path += token;
  }
  const names = path.trim().split(/\s*\.\s*/);
  const isPath = names.every((name) => /^([a-z]\w*|\$)$/.test(name));
  return isPath && names.at(-1) !== "$" ? names.at(-1)! : "value";
}
