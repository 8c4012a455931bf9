/** The system as Deno shows it. Nothing that a plain run uses may load Deno's slow Node layer. */

import { withUnlistedNames } from "./deno_folders.ts";
import type { FolderEntry, System } from "./types.ts";
import { gunzip } from "./zlib.ts";

export const system: System = {
  isWindows: () => Deno.build.os === "windows",
  isX86: () => Deno.build.arch === "x86_64",
  isRoot: () =>
    Deno.permissions.querySync({ name: "sys", kind: "uid" }).state === "granted" &&
    Deno.uid() === 0,
  threads: () => navigator.hardwareConcurrency,

  args: () => Deno.args,
  calledAs,
  variable: (name) => Deno.env.get(name),
  dropPermissions(): void {
    for (const name of ["net", "run", "ffi"] as const) Deno.permissions.revokeSync({ name });
  },
  exit: (status) => Deno.exit(status),

  stdin: () => Deno.stdin,
  output: (name) => Deno[name],
  columns(): number {
    try {
      return Deno.consoleSize().columns;
    } catch {
      return 0;
    }
  },

  open: (path) => Deno.openSync(path),
  stat: (path) => Deno.statSync(path),
  realPath: (path) => Deno.realPathSync(path),
  list: (folder) => withUnlistedNames(folder, listed(folder)),
  writeNew,

  gunzip,
  firmwareTable: async () => (await import("./deno_windows.ts")).firmwareTable(),
};

/** Deno's own objects are slow to read, and sorting reads each many times. */
function listed(folder: string): FolderEntry[] {
  return Array.from(Deno.readDirSync(folder), ({ name, isFile }) => ({ name, isFile }));
}

function calledAs(): string {
  // Without /proc only the Node layer knows, and the global loads it no earlier than here.
  // deno-lint-ignore no-process-global
  return Deno.build.os === "linux" && firstWordOfCommand() || process.argv0;
}

function firstWordOfCommand(): string | null {
  try {
    return Deno.readTextFileSync("/proc/self/cmdline").split("\0", 1)[0] ?? null;
  } catch {
    return null;
  }
}

function writeNew(path: string, bytes: Uint8Array): void {
  const file = Deno.openSync(path, { write: true, createNew: true, mode: 0o600 });
  try {
    for (let at = 0; at < bytes.length;) at += file.writeSync(bytes.subarray(at));
    file.syncSync();
  } catch (error) {
    Deno.removeSync(path);
    throw error;
  } finally {
    file.close();
  }
}
