/** What stands in for the binary where none can be compiled: the bundle, a Deno and a script. */

import { emptyDir } from "@std/fs";
import { join } from "@std/path";
import { ENTRY, runFlags, writeBundle } from "./build.ts";
import { put } from "./files.ts";
import { shellWord } from "./shell_word.ts";
import { PROGRAM, stageShared } from "./staging.ts";
import { deno } from "./task.ts";

export const LAUNCHER_FOLDER = "lib/dmiq";

/** All that the command reads of the environment. Deno gets no more, since it obeys dozens. */
export const VARIABLES: readonly string[] = ["DMIQ_COMPAT", "NO_COLOR", "TERM"];

const FLAGS: readonly string[] = [
  "--quiet",
  "--no-lock",
  "--no-remote",
  // Deno's own start is short here, so a run on one table feels V8's compilers and their threads.
  ...runFlags("--single-threaded", "--invocation-count-for-feedback-allocation=200"),
];

/** Has the C library reuse the memory of the code cache's copies, and not ask for fresh pages. */
const MALLOC = ["mmap_threshold", "top_pad"].map((name) => `glibc.malloc.${name}=${2 ** 22}`);

/** Backups skip a folder that has this. */
const CACHE_TAG = "Signature: 8a477f597d28d172789f06886806bc55\n";

/** Deno is copied, because the one at hand may lie in npx's cache or be upgraded. */
export async function stageLauncher(stage: string, prefix: string): Promise<void> {
  const folder = join(stage, LAUNCHER_FOLDER);
  await stageShared(stage, await writeBundle(join(folder, "bundle")));
  await put(folder, "deno", await Deno.readFile(Deno.execPath()), 0o755);
  await put(folder, "cache/CACHEDIR.TAG", CACHE_TAG);
  await Deno.symlink("deno", join(folder, "dmidecode"));
  await put(stage, PROGRAM, script(join(prefix, LAUNCHER_FOLDER)), 0o755);
}

/** Nothing in the environment, the working folder or a user's cache has a say in what root runs. */
function script(folder: string): string {
  const passed = VARIABLES.map((name) => `\${${name}+"${name}=$${name}"}`).join(" ");
  // env would take a program whose path has an equals sign for one more variable.
  const relay = folder.includes("=") ? `/bin/sh -c 'exec "$0" "$@"' ` : "";
  return `\
#!/bin/sh
# Runs dmiq's bundle on its own copy of Deno.
folder=${shellWord(folder)}

# dmiq goes by the name that Deno is started under.
case \${0##*/} in
  dmidecode) deno=$folder/dmidecode ;;
  *) deno=$folder/deno ;;
esac

# env would load the user's locale, and has no use for it.
LC_ALL=C exec /usr/bin/env -i ${passed} \\
  HOME="$folder" DENO_DIR="$folder/cache" \\
  GLIBC_TUNABLES=${MALLOC.join(":")} \\
  DENO_NO_PACKAGE_JSON=1 DENO_NO_UPDATE_CHECK=1 DENO_DISABLE_NODE_SHIM=1 \\
  ${relay}"$deno" run ${FLAGS.join(" ")} \\
  "$folder/bundle/${ENTRY}" "$@"
`;
}

/** Fills the code cache of an installed launcher. Only those who may change its code may write it. */
export async function warmLauncher(prefix: string): Promise<void> {
  const [bundle, cache] = ["bundle", "cache"].map((name): string =>
    join(prefix, LAUNCHER_FOLDER, name)
  ) as [string, string];
  await emptyDir(cache);
  await put(cache, "CACHEDIR.TAG", CACHE_TAG);
  await deno(["run", ...FLAGS, "tools/bundle/warm.ts", bundle, "deno"], {
    env: { DENO_DIR: cache, DENO_NO_PACKAGE_JSON: "1" },
  });
  // Deno leaves what it wrote in SQLite's log, which every later start would read from end to end.
  const { DatabaseSync } = await import("node:sqlite");
  for (const { name } of [...Deno.readDirSync(cache)].filter(({ name }) => name.endsWith("-wal"))) {
    const database = new DatabaseSync(join(cache, name.slice(0, -"-wal".length)));
    database.exec("PRAGMA wal_checkpoint(TRUNCATE)");
    database.close();
  }
}
