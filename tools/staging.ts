/** Lays dmiq out in a folder as it will stand under a prefix, for installing or for an archive. */

import { walk } from "@std/fs";
import { dirname, join, relative } from "@std/path";
import { SHELLS } from "../lib/cli/completion/shells.ts";
import { compile, DIST, TaskError } from "./build.ts";

export const PROGRAM = "bin/dmiq";

/** Where each shell looks, under a prefix. */
const COMPLETIONS: Readonly<Record<string, string>> = {
  bash: "share/bash-completion/completions/dmiq",
  zsh: "share/zsh/site-functions/_dmiq",
  fish: "share/fish/vendor_completions.d/dmiq.fish",
};

/** Deno could not download the runtime that it builds a binary on. */
export class NoRuntime extends TaskError {}

/** The folder has the manual and the completions, and is removed afterwards. */
export async function withStage(use: (stage: string) => Promise<void>): Promise<void> {
  // The temporary folder may be mounted noexec.
  await Deno.mkdir(DIST, { recursive: true });
  const stage = await Deno.realPath(await Deno.makeTempDir({ dir: DIST, prefix: "stage-" }));
  try {
    for (const page of await filesIn("man")) {
      await put(stage, `share/man/man${page.at(-1)}/${page}`, await Deno.readFile(`man/${page}`));
    }
    for (const [shell, path] of Object.entries(COMPLETIONS)) {
      await put(stage, path, SHELLS[shell]!.script);
    }
    await put(stage, "share/doc/dmiq/LICENSE", await Deno.readFile("LICENSE"));
    await use(stage);
  } finally {
    await Deno.remove(stage, { recursive: true });
  }
}

/** The mode does not depend on the umask, since every user is to read what root installs. */
export async function put(
  stage: string,
  path: string,
  data: string | Uint8Array,
  mode: number = 0o644,
): Promise<void> {
  const file = join(stage, path);
  await Deno.mkdir(dirname(file), { recursive: true });
  await Deno.writeFile(file, typeof data === "string" ? new TextEncoder().encode(data) : data);
  await Deno.chmod(file, mode);
}

/** The relative paths of the files and links, in name order. */
export async function filesIn(folder: string): Promise<string[]> {
  const found: AsyncIterable<{ path: string }> = walk(folder, { includeDirs: false });
  return (await Array.fromAsync(found, ({ path }): string => relative(folder, path))).sort();
}

export async function stageBinary(stage: string, entry: string, target?: string): Promise<void> {
  const binary = join(stage, PROGRAM);
  await Deno.mkdir(dirname(binary), { recursive: true });
  try {
    await compile(entry, binary, target);
  } catch (error) {
    const address = error instanceof TaskError && /https?:\S+\/denort-\S+\.zip/.exec(error.message);
    if (!address || !error.message.includes("Setting up base binary")) throw error;
    throw new NoRuntime(
      `Deno's compile runtime could not be downloaded from ${address[0]}\n` +
        "Fetch that file by other means, unzip it, and set DENORT_BIN to the path of denort.",
    );
  }
  await Deno.chmod(binary, 0o755);
  if (target === undefined || target === Deno.build.target) await tryOut(binary);
}

/** Deno compiles on a runtime of another version without a word, and the result does not start. */
export async function tryOut(program: string): Promise<void> {
  const failure = await failureOf(program);
  if (failure === null) return;
  const hint = Deno.env.get("DENORT_BIN")
    ? `\nDENORT_BIN must be the denort of Deno ${Deno.version.deno} for ${Deno.build.target}.`
    : "";
  throw new TaskError(`the dmiq that was built does not run: ${failure}${hint}`);
}

async function failureOf(program: string): Promise<string | null> {
  const args = ["--check", "bios.vendor"];
  try {
    const { success, stdout, stderr } = await new Deno.Command(program, {
      args,
      env: { NO_COLOR: "1" },
    }).output();
    if (success && stdout.length > 0) return null;
    return new TextDecoder().decode(stderr).split("\n")[0] || "it printed nothing";
  } catch (error) {
    return (error as Error).message;
  }
}
