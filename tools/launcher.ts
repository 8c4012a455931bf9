/** What stands in for the binary where none can be compiled: the bundle, a Deno and a script. */

import { join, relative } from "@std/path";
import { BUNDLE_FOLDER, RUN_FLAGS } from "./build.ts";
import { shellWord } from "./shell_word.ts";
import { filesIn, PROGRAM, put } from "./staging.ts";

export const LAUNCHER_FOLDER = "lib/dmiq";

/** Backups skip a folder that has this. It also has the folder made with a safe mode. */
const CACHE_TAG = "Signature: 8a477f597d28d172789f06886806bc55\n";

/** Deno is copied, because the one at hand may lie in npx's cache or be upgraded. */
export async function stageLauncher(stage: string, entry: string, prefix: string): Promise<void> {
  for (const file of await filesIn(BUNDLE_FOLDER)) {
    const data = await Deno.readFile(join(BUNDLE_FOLDER, file));
    await put(stage, `${LAUNCHER_FOLDER}/bundle/${file}`, data);
  }
  await put(stage, `${LAUNCHER_FOLDER}/deno`, await Deno.readFile(Deno.execPath()), 0o755);
  await put(stage, `${LAUNCHER_FOLDER}/cache/CACHEDIR.TAG`, CACHE_TAG);
  await Deno.symlink("deno", join(stage, LAUNCHER_FOLDER, "dmidecode"));
  const text = script(join(prefix, LAUNCHER_FOLDER), relative(BUNDLE_FOLDER, entry));
  await put(stage, PROGRAM, text, 0o755);
}

/** Nothing in the working folder or in a user's cache may have a say in what root runs. */
function script(folder: string, entry: string): string {
  return `\
#!/bin/sh
# Runs dmiq's bundle on its own copy of Deno.
folder=${shellWord(folder)}

# dmiq goes by the name that Deno is started under.
case \${0##*/} in
  dmidecode) deno=$folder/dmidecode ;;
  *) deno=$folder/deno ;;
esac

# A user who may not write to the cache does without it.
export DENO_DIR="$folder/cache" DENO_NO_PACKAGE_JSON=1 DENO_NO_UPDATE_CHECK=1
exec "$deno" run --quiet --no-lock --no-remote ${RUN_FLAGS.join(" ")} \\
  "$folder"/bundle/${shellWord(entry)} "$@"
`;
}
