/** Bundles the source and compiles the bundle, with the Deno that runs this. */

import { emptyDir } from "@std/fs";

export const DIST = "dist";
export const BUNDLE_FOLDER = `${DIST}/bundle`;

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

/** Gives the entry file. What a run may not need is split off into files of its own. */
export async function bundle(): Promise<string> {
  await emptyDir(BUNDLE_FOLDER);
  await deno(["bundle", "--minify", "--code-splitting", "--outdir", BUNDLE_FOLDER, "main.ts"]);
  return `${BUNDLE_FOLDER}/main.js`;
}

/**
 * Deno opens /sys, /proc and /dev only with every permission. Its code cache is a predictable file
 * in the temporary folder, from which root must not load code.
 */
export async function compile(entry: string, output: string, target?: string): Promise<void> {
  const flags = ["--allow-all", "--no-code-cache", "--no-check", "--no-config", "--no-npm"];
  if (target) flags.push("--target", target);
  await deno(["compile", ...flags, "--output", output, entry]);
}
