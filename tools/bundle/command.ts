/** The command as Deno runs it, in the binary or from the launcher: scripts, and their loader. */

import { expandGlobSync } from "@std/fs";
import { PROJECT } from "../files.ts";
import { packageNotices, runtimeNotices } from "../notices.ts";
import { buildPage } from "../page_template.ts";
import { type Bundle, bundle, type Plan } from "./bundle.ts";
import { MAIN, scriptFile } from "./loader.ts";
import { scriptOf } from "./script.ts";

const COMMAND = "lib/cli/mod.ts";

const LAYOUT_FOLDERS = [...expandGlobSync("lib/structures/*/mod.ts", { root: PROJECT })]
  .map(({ path }): string => path.slice(PROJECT.length)).sort();

/** An entry for each kind of thread. None may have a top-level `await`. */
export const PLAN: Plan = {
  entries: { main: COMMAND, worker: "lib/cli/workers/worker.ts" },
  // Every layout needs the codecs.
  core: [COMMAND, "lib/codec/mod.ts", "lib/structures/voltages.ts"],
  deferred: [
    ...LAYOUT_FOLDERS,
    "lib/oem/mod.ts",
    "lib/graph/conclusions/mod.ts",
    "lib/graph/conclusions/placeholders.ts",
    // What a plain path or filter has no use for.
    "lib/graph/links.ts",
    "lib/cli/keywords.ts",
    "lib/cli/option_values.ts",
    "lib/codec/dates.ts",
    "lib/codec/entries.ts",
    "lib/codec/print.ts",
    "lib/codec/scan.ts",
    "lib/source/globs.ts",
    "lib/source/system/deno_folders.ts",
    ...["channel", "controller", "module"].map((rare) => `lib/structures/memory/${rare}.ts`),
    "query/checker/operators.ts",
    "query/functions/mod.ts",
    "query/hints/nearest.ts",
    "query/membership.ts",
    "query/render_error.ts",
  ],
};

/** Run from source, the command builds the page of `--html` each time. A bundle holds it ready. */
export async function bundleWithPage(plan: Plan): Promise<Bundle> {
  const page = await buildPage();
  const code = `export const pageTemplate = async () => ${JSON.stringify(page.html)};`;
  const replaced = { ...plan.replaced, "lib/cli/page_template.ts": code };
  const { chunks, borrowed } = await bundle({ ...plan, replaced });
  return { chunks, borrowed: [...borrowed, ...page.borrowed] };
}

/** The names of the chunks that load with this one, and its own. `node:` modules are among them. */
export function loadedWith(name: string, { chunks }: Bundle): string[] {
  const names = new Set([name]);
  for (const name of names) chunks.get(name)?.imports.forEach((other) => names.add(other));
  return [...names];
}

export interface Command {
  /** By name. */
  readonly files: ReadonlyMap<string, string>;
  readonly notices: string;
}

export async function bundleCommand(hasVmCache: boolean): Promise<Command> {
  const made = await bundleWithPage(PLAN);
  const core = loadedWith("main.js", made).filter((name) => made.chunks.has(name));
  const others = [...made.chunks.keys()].filter((name) => !core.includes(name));
  const files = new Map([[scriptFile(MAIN), await scriptOf(core, made)]]);
  for (const name of others) files.set(scriptFile(`./${name}`), await scriptOf([name], made));
  for (const name of Object.keys(PLAN.entries)) {
    files.set(`${name}.js`, await starter(`./${name}.js`, hasVmCache));
  }
  return { files, notices: runtimeNotices() + packageNotices(made.borrowed) };
}

async function starter(entry: string, hasVmCache: boolean): Promise<string> {
  const define = { ENTRY: JSON.stringify(entry), HAS_VM_CACHE: String(hasVmCache) };
  const made = await bundle({ entries: { start: "tools/bundle/start.ts" }, options: { define } });
  return made.chunks.get("start.js")?.code ?? "";
}
