/** Lists the machines under a folder. */

import { InputError } from "../errors.ts";
import { asInputError, nameNotInUtf8, naming, STANDARD_INPUT, statOf } from "./files.ts";
import { isMachineFolder, MACHINE_FOLDER_SIGNS } from "./machine_folder.ts";
import { baseName, folderPrefix } from "./paths.ts";
import { type FolderEntry, system } from "./system/mod.ts";

export interface Found {
  readonly path: string;
  /** It is a file that was found in a folder. */
  readonly isFile?: boolean;
  /** Why there is nothing to read here, although a machine may have been meant. */
  readonly error?: unknown;
}

/** Whether to leave a file or folder out. `under` is the folder where the search began. */
export type Exclusion = (path: string, under?: string) => boolean;

export function isFolderOfMachines(path: string): boolean {
  return path !== STANDARD_INPUT && !!statOf(path)?.isDirectory && !isMachineFolder(path);
}

/** In name order, without hidden files. */
export function machinesUnder(top: string, isExcluded?: Exclusion): Found[] {
  const found: Found[] = [];
  /** Real paths, so that links lead into no folder twice. */
  const visited = new Set<string>();

  function search(folder: string): void {
    let entries: FolderEntry[];
    try {
      const real = system.realPath(folder);
      if (visited.has(real)) return;
      visited.add(real);
      entries = system.list(folder).filter(({ name }) => name[0] !== ".");
    } catch (error) {
      return void found.push(refused(folder, asInputError(error)));
    }
    const hasSign = entries.some(({ name }) => MACHINE_FOLDER_SIGNS.includes(name));
    if (hasSign && isMachineFolder(folder)) return void found.push({ path: folder });
    const prefix = folderPrefix(folder);
    entries.sort((a, b) => a.name < b.name ? -1 : 1).forEach(({ name, isFile }, i) => {
      const path = prefix + name;
      if (isExcluded?.(path, top)) return;
      const info = isFile ? null : statOf(path);
      // Names that are not UTF-8 may all look like one name that is.
      if (i > 0 && name === entries[i - 1]!.name) found.push(refused(path, nameNotInUtf8()));
      else if (!info || info.isFile) found.push({ path, isFile: true });
      else if (info.isDirectory) search(path);
      else found.push(refused(path, new InputError("unreadable", "it is no regular file")));
    });
  }

  search(top);
  if (found.length > 0) return found;
  return [refused(top, new InputError("no-table", "the folder has no files to read"))];
}

function refused(path: string, error: InputError): Found {
  return { path, error: naming(path, error) };
}

/** The same error, with the way to skip the file if it is a stray one in a folder. */
export function withExcludeHint(error: unknown, found: Found): unknown {
  if (!found.isFile || !(error instanceof InputError) || error.code !== "unrecognised") {
    return error;
  }
  const name = baseName(found.path);
  const glob = /^[\w.-]+$/.test(name) ? name : "GLOB";
  return new InputError(error.code, `${error.message} (or skip it with --exclude ${glob})`);
}
