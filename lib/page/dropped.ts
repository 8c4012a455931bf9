/** Reads the files that were given to the page, by the same rules as the command's operands. */

import { Machine } from "../graph/machine.ts";
import { isFolderOfMachines, machinesUnder } from "../source/folders.ts";
import { inventoryOf, readContents } from "../source/input.ts";
import type { FileInfo, FolderEntry, OpenFile, System } from "../source/system/mod.ts";
import { errorText, type OnProgress } from "./answer.ts";
import { type Entry, entryMaker } from "./entry.ts";
import { checkLimits, type Report } from "./report.ts";

export interface DroppedFile {
  /** With slashes, from the folder that was dropped. */
  readonly path: string;
  readonly size: number;
  read(start: number, end: number): Uint8Array;
}

/** What the page holds already, which counts towards its limits. */
export interface AlreadyHeld {
  readonly machines: number;
  readonly bytes: number;
}

/** The file calls of a `System` that holds only the dropped files. */
export function fileSystemOf(
  dropped: readonly DroppedFile[],
): Pick<System, "open" | "stat" | "list" | "realPath"> {
  const files = new Map(dropped.map((file) => [file.path, file]));
  const folders = new Map<string, Map<string, FolderEntry>>();
  for (const path of files.keys()) {
    const names = path.split("/");
    for (const [i, name] of names.entries()) {
      const folder = names.slice(0, i).join("/");
      const entries = folders.get(folder) ?? new Map();
      folders.set(folder, entries.set(name, { name, isFile: i === names.length - 1 }));
    }
  }
  function stat(path: string): FileInfo {
    const [file, isDirectory] = [files.get(path), folders.has(path)];
    if (!file && !isDirectory) throw failure("NotFound");
    return { isFile: !!file, isDirectory, isCharDevice: false, size: file?.size ?? 0 };
  }
  function open(path: string): OpenFile {
    const [info, file] = [stat(path), files.get(path)];
    if (!file) throw failure("IsADirectory");
    let at = 0;
    return {
      readSync(buffer): number {
        if (at >= file.size) return 0;
        const bytes = file.read(at, at + buffer.length);
        buffer.set(bytes);
        at += bytes.length;
        return bytes.length;
      },
      seekSync: (position) => at = Number(position),
      statSync: () => info,
      close(): void {},
    };
  }
  const list = (path: string): FolderEntry[] => [...folders.get(path)?.values() ?? []];
  return { open, stat, list, realPath: (path) => path };
}

function failure(name: string): Error {
  return Object.assign(new Error(name), { name });
}

const BATCH = 128;

/** Throws when the page cannot hold them all. `readAhead` is told which inputs come next. */
export async function readOperands(
  operands: readonly string[],
  load: AlreadyHeld,
  onProgress: OnProgress,
  readAhead: (paths: readonly string[]) => Promise<void>,
): Promise<Report> {
  const found = operands.flatMap((path) =>
    isFolderOfMachines(path) ? machinesUnder(path) : [{ path }]
  );
  checkLimits(load.machines + found.length);
  const entryOf = await entryMaker();
  const [entries, failures]: [Entry[], string[]] = [[], []];
  let { bytes } = load;
  for (const [done, { path, error }] of found.entries()) {
    await onProgress(done);
    if (done % BATCH === 0) {
      await readAhead(found.slice(done, done + BATCH).map(({ path }) => path));
    }
    try {
      if (error) throw error;
      const entry = entryOf(new Machine(await inventoryOf(readContents(path, {}), path, {})), path);
      entries.push(entry);
      bytes += entry.bytes.length;
    } catch (error) {
      failures.push(errorText(error));
    }
    checkLimits(0, bytes);
  }
  return { entries, operands, options: [], failures };
}
