/** Reads a file that a person wrote, such as a query. */

import { InputError, UsageError } from "../errors.ts";
import { readWhole } from "../source/files.ts";
import { charactersOf } from "../source/saved_text/characters.ts";

/** The widest encoding that is read takes two bytes for a letter, after a mark of two. */
const widest = (limit: number): number => 2 * limit + 2;

/** A fault is one of usage, since no table is involved. `limit` counts bytes of UTF-8. */
export function readTextFile(path: string, what: string, limit: number): string {
  try {
    const bytes = readWhole(path, widest(limit));
    if (bytes) return charactersOf(bytes).replaceAll("\r\n", "\n");
    throw new InputError("too-large", `it is larger than the limit of ${limit / 1024} KiB`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new UsageError(`cannot read the ${what} ${path}: ${error.message}`);
  }
}
