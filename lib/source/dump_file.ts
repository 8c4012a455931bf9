/** Makes a dump of a source, and writes it to a new file. */

import { InputError } from "../errors.ts";
import { type Dump, dumpOf } from "../table/dump.ts";
import { systemReason } from "./files.ts";
import { type Inventory, withoutBytes } from "./inventory.ts";

export function dumpOfSource(inventory: Inventory): Dump {
  if (inventory.table) return dumpOf(inventory.table);
  // A source that may not read the table at all gives its own reason.
  inventory.entries();
  throw withoutBytes("a dump");
}

/** Only the owner may read it, since it holds serials. No file or link that exists is touched. */
export function writeNewFile(path: string, bytes: Uint8Array): void {
  let file: Deno.FsFile | undefined;
  try {
    file = Deno.openSync(path, { write: true, createNew: true, mode: 0o600 });
    for (let at = 0; at < bytes.length;) at += file.writeSync(bytes.subarray(at));
    file.syncSync();
  } catch (error) {
    if (file) Deno.removeSync(path);
    const reason = error instanceof Deno.errors.AlreadyExists
      ? "it exists already; name a new file, or remove it first"
      : systemReason(error);
    throw new InputError("unwritable", `cannot write ${path}: ${reason}`);
  } finally {
    file?.close();
  }
}
