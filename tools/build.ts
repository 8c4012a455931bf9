/** Bundles the source and compiles the bundle, with the Deno that runs this. */

import { emptyDir } from "@std/fs";
import { link } from "./bundle/link.ts";
import { CODE_FOLDER } from "./bundle/loader.ts";

export const DIST = "dist";
export const BUNDLE_FOLDER = `${DIST}/bundle`;

/** A run on one table is over before collection or type feedback would pay. */
const V8_FLAGS: readonly string[] = [
  "--single-threaded-gc",
  "--min-semi-space-size=8",
  "--invocation-count-for-feedback-allocation=40",
  "--regexp-tier-up-ticks=100",
];

/** How the bundle runs, compiled or not. Its code cache holds only under the same V8 flags. */
export const RUN_FLAGS: readonly string[] = [
  // Deno opens /sys, /proc and /dev only with every permission.
  "--allow-all",
  // Deno's own cache is a predictable file in the temporary folder; root must not load code from it.
  "--no-code-cache",
  "--no-config",
  "--no-npm",
  `--v8-flags=${V8_FLAGS}`,
];

/** A failure that the user can mend; it is shown without a stack trace. */
export class TaskError extends Error {}

export async function runTask(task: () => Promise<void>): Promise<void> {
  try {
    await task();
  } catch (error) {
    if (!(error instanceof TaskError)) throw error;
    console.error(`error: ${error.message}`);
    Deno.exit(1);
  }
}

async function deno(args: string[]): Promise<void> {
  const env = { NO_COLOR: "1" };
  const { success, stderr } = await new Deno.Command(Deno.execPath(), { args, env }).output();
  if (!success) throw new TaskError(`deno ${args[0]} failed:\n${new TextDecoder().decode(stderr)}`);
}

/**
 * Gives the entry file. What a run may not need is split off into files of its own, and the rest is
 * compiled ahead, into a code cache that travels with it.
 */
export async function bundle(): Promise<string> {
  const [code, entry] = [`${BUNDLE_FOLDER}/${CODE_FOLDER}`, `${BUNDLE_FOLDER}/main.js`];
  await emptyDir(BUNDLE_FOLDER);
  await deno(["bundle", "--minify", "--code-splitting", "--outdir", code, "lib/cli/mod.ts"]);
  const chunks = new Map<string, string>();
  for (const name of [...Deno.readDirSync(code)].map(({ name }) => name).sort()) {
    chunks.set(`./${name}`, await Deno.readTextFile(`${code}/${name}`));
  }
  await emptyDir(code);
  for (const [name, script] of link(chunks)) await Deno.writeTextFile(`${code}/${name}`, script);
  await deno(["run", ...RUN_FLAGS, "tools/bundle/warm.ts", code]);
  await deno(["bundle", "--minify", "--output", entry, "tools/bundle/start.ts"]);
  return entry;
}

/** Compiles the bundle, or any other program in the same way. */
export async function compile(entry: string, output: string, target?: string): Promise<void> {
  const flags = [...RUN_FLAGS, "--no-check"];
  if (entry.startsWith(BUNDLE_FOLDER)) flags.push("--include", `${BUNDLE_FOLDER}/${CODE_FOLDER}`);
  if (target) flags.push("--target", target);
  await deno(["compile", ...flags, "--output", output, entry]);
}
