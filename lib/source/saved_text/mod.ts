/**
 * Reads the text that dmidecode printed, as people save it. Opening a text only finds its records
 * (`splitter.ts`); a record's lines are parsed when its type is first asked for (`saved_record.ts`).
 *
 * ```ts
 * const text = "Memory Device\n\tSize: 8 GB\n\tLocator: A1\n";
 * const inventory = savedTextInventory(new TextEncoder().encode(text), "db1.txt", {});
 * inventory?.entriesOf(17).length; // 1
 * ```
 */

import { InputError } from "../../errors.ts";
import type { Inventory, ReadOptions } from "../inventory.ts";
import { charactersOf } from "./characters.ts";
import { SavedTextInventory } from "./inventory.ts";
import { SavedFile } from "./saved_file.ts";
import { type SplitText, splitText } from "./splitter.ts";
import { quote } from "./unread.ts";

/** Null when the file is not dmidecode's text. Throws when it is, but cannot be used. */
export function savedTextInventory(
  file: Uint8Array | string,
  source: string,
  options: ReadOptions,
): Inventory | null {
  const split = splitText(new SavedFile(charactersOf(file), options));
  const runs = split.runs.filter((run) => run.blocks.length > 0);
  if (runs.length > 0) return new SavedTextInventory(split, runs, source);
  if (split.runs.some((run) => run.hasPreamble)) throw noRecords(split);
  return null;
}

function noRecords({ file, failure }: SplitText): InputError {
  const why = failure
    ? `, since it failed (line ${file.lineAt(failure.at)}: ${quote(failure.text)})`
    : "";
  return new InputError(
    "no-table",
    `the text is dmidecode's, but holds no record${why}; run dmidecode as root, with no options`,
  );
}
