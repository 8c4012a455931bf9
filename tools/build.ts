/** Writes the bundle and compiles it, with the Deno that runs this. */

import { dirname, join } from "@std/path";
import { messageOf } from "../lib/errors.ts";
import { bundleCommand } from "./bundle/command.ts";
import { backdate, filesIn, makeFolder, put, withFolder } from "./files.ts";
import { NOTICES_FILE } from "./notices.ts";
import { deno, run, TaskError } from "./task.ts";

export const ENTRY = "main.js";

const V8_FLAGS: readonly string[] = [
  // A run on one table is too short to gain from V8's helper threads, or from native patterns.
  "--single-threaded-gc",
  "--no-baseline-batch-compilation",
  "--regexp-tier-up-ticks=100",
  // Deno makes dates of a file's times, and ICU is slow to find the zone. dmiq prints no local time.
  "--no-icu-timezone-data",
  // Room for a query's new objects. More would only be fresh pages for each thread to touch.
  "--min-semi-space-size=4",
  "--max-semi-space-size=4",
  // On a fleet, the top compiler repays its time only for the few hottest loops.
  "--invocation-count-for-turbofan=300000",
  // The caches of saved lines would lead V8 to treat every line as long-lived.
  "--no-allocation-site-pretenuring",
];

/** How the bundle runs, compiled or not. A code cache holds only under the same V8 flags. */
export function runFlags(...moreV8Flags: readonly string[]): string[] {
  // Deno opens /sys, /proc and /dev only with every permission.
  return ["--allow-all", "--no-config", "--no-npm", `--v8-flags=${[...V8_FLAGS, ...moreV8Flags]}`];
}

const BINARY_FLAGS: readonly string[] = [
  // A run on a fleet is short too, and gains from optimised code only if that comes early.
  ...runFlags("--invocation-count-for-feedback-allocation=40", "--invocation-count-for-maglev=100"),
  // A binary's own cache is a predictable file in the temporary folder, which root must not load.
  "--no-code-cache",
  "--no-check",
];

/** Later versions take longer to load `node:vm` than a cache saves. */
const STARTS_WITH_VM = Deno.version.deno.startsWith("2.7.");

/** Deno could not download the runtime that it builds a binary on. */
export class NoRuntime extends TaskError {}

/** Gives the licence notices that go with it. */
export async function writeBundle(folder: string, hasVmCache: boolean = false): Promise<string> {
  const { files, notices } = await bundleCommand(hasVmCache);
  for (const [name, text] of files) await put(folder, name, text);
  if (hasVmCache) {
    // Without this flag, a few bytes of the cache differ from one run to the next.
    const env = { DENO_V8_FLAGS: "--predictable" };
    await deno(["run", ...BINARY_FLAGS, "tools/bundle/warm.ts", folder, "vm"], { env });
  }
  return notices;
}

/** Gives the licence notices, which are also inside the binary, since it may travel alone. */
export function buildBinary(output: string, target: string = Deno.build.target): Promise<string> {
  const isNative = target === Deno.build.target;
  return withFolder(async (folder) => {
    const notices = await writeBundle(folder, STARTS_WITH_VM && isNative);
    await put(folder, NOTICES_FILE, notices);
    await compile(folder, output, target);
    if (isNative) await tryOut(output);
    return notices;
  });
}

/** Compiles a folder's `main.js`, with the other files of the folder inside. */
export async function compile(folder: string, output: string, target?: string): Promise<void> {
  await makeFolder(dirname(output));
  await backdate(folder);
  const others = (await filesIn(folder)).filter((name) => name !== ENTRY);
  const flags = [
    ...BINARY_FLAGS,
    ...others.map((name) => `--include=${join(folder, name)}`),
    ...target ? [`--target=${target}`] : [],
  ];
  try {
    await deno(["compile", ...flags, `--output=${output}`, join(folder, ENTRY)], {
      env: { DENO_NO_PACKAGE_JSON: "1" },
    });
  } catch (error) {
    const address = /https?:\S+\/denort-\S+\.zip/.exec(messageOf(error));
    if (!address || !messageOf(error).includes("Setting up base binary")) throw error;
    throw new NoRuntime(
      `Deno's compile runtime could not be downloaded from ${address[0]}\n` +
        "Fetch that file by other means, unzip it, and set DENORT_BIN to the path of denort.",
    );
  }
  await Deno.chmod(output, 0o755);
}

/** Deno compiles on a runtime of another version without a word, and the result does not start. */
export async function tryOut(program: string): Promise<void> {
  const failure = await run(program, ["--check", "bios.vendor"]).then(
    (printed) => printed ? null : "it printed nothing",
    (error) => messageOf(error).split("\n").slice(0, 2).join(" "),
  );
  if (failure === null) return;
  const hint = Deno.env.get("DENORT_BIN")
    ? `\nDENORT_BIN must be the denort of Deno ${Deno.version.deno} for ${Deno.build.target}.`
    : "";
  throw new TaskError(`the dmiq that was built does not run: ${failure}${hint}`);
}
