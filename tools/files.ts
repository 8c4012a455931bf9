/** Writes the files of an artefact, so that neither the umask nor the clock shows in them. */

import { exists, walk } from "@std/fs";
import { dirname, fromFileUrl, join, relative } from "@std/path";
import { run } from "./task.ts";

/** The project's folder, with a slash at its end. */
export const PROJECT: string = fromFileUrl(new URL("..", import.meta.url));
export const DIST = "dist";

/** Calls `use` with a temporary folder. That is in `dist`, since the temporary folder may be mounted noexec. */
export async function withFolder<T>(use: (folder: string) => Promise<T>): Promise<T> {
  await Deno.mkdir(DIST, { recursive: true });
  const folder = await Deno.realPath(await Deno.makeTempDir({ dir: DIST, prefix: "stage-" }));
  try {
    await Deno.chmod(folder, 0o755);
    return await use(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

export async function put(
  folder: string,
  path: string,
  data: string | Uint8Array,
  mode: number = 0o644,
): Promise<void> {
  const file = join(folder, path);
  await makeFolder(dirname(file));
  await Deno.writeFile(file, typeof data === "string" ? new TextEncoder().encode(data) : data);
  await Deno.chmod(file, mode);
}

/** A new folder is open to all whatever the umask, and one that exists keeps its mode. */
export async function makeFolder(folder: string): Promise<void> {
  if (await exists(folder)) return;
  await makeFolder(dirname(folder));
  await Deno.mkdir(folder);
  await Deno.chmod(folder, 0o755);
}

/** The relative paths of the files and links, in name order. */
export async function filesIn(folder: string): Promise<string[]> {
  const found: AsyncIterable<{ path: string }> = walk(folder, { includeDirs: false });
  return (await Array.fromAsync(found, ({ path }): string => relative(folder, path))).sort();
}

/** The time of the commit, in seconds. A source archive has it as the time of each file. */
export async function sourceTime(): Promise<number> {
  if (await exists(".git")) {
    const time = await run("git", ["log", "-1", "--format=%ct"]).catch(() => "");
    if (time) return Number(time);
  }
  return Math.floor(Number((await Deno.stat("deno.json")).mtime) / 1000);
}

/** Gives the folder and all in it the time of the commit. */
export async function backdate(folder: string): Promise<void> {
  const time = await sourceTime();
  const found: AsyncIterable<{ path: string }> = walk(folder, { includeSymlinks: false });
  for await (const { path } of found) await Deno.utime(path, time, time);
}
