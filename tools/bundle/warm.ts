/**
 * `warm.ts FOLDER deno|vm` fills a code cache for the scripts in a folder: Deno's own in DENO_DIR, or
 * a file beside each. V8 compiles a function when it is first called, so this runs some jobs first.
 */

import type * as cli from "../../lib/cli/mod.ts";
import { type Evaluate, evaluateInDeno, loader, MAIN, vmCacheFile } from "./loader.ts";

const TABLE = "testdata/server.bin";

/** A cache loads in a time in step with its size, so that of the main script is for queries only. */
const QUERIES = [["memory.devices[size>0].serial", TABLE], ["bios.vendor", "testdata/ovmf"]];
const OTHER_JOBS = [
  ["--from-dump", TABLE],
  ["-s", "system-uuid", TABLE],
  ["--summary", TABLE],
  ["memory.devices[size>0].serial", "testdata/server.txt"],
  ["-o", "table", "memory.devices", TABLE],
];

const [folder = ".", cache] = Deno.args;

/** For each script that has been loaded, what saves it with the functions compiled by then. */
const unsaved: (() => void)[] = [];

const throughDeno: Evaluate = (source, name) => {
  // Deno saves a script before running it, and saves it again only after other code has used its name.
  // V8 then hands it the script that has run.
  unsaved.push(() => ["({})", source].forEach((text) => evaluateInDeno(text, name)));
  return evaluateInDeno(source, name);
};

async function throughVm(): Promise<Evaluate> {
  const { Script } = await import("node:vm");
  return (source, name) => {
    const script = new Script(source);
    const file = `${folder}/${vmCacheFile(name)}`;
    unsaved.push(() => Deno.writeFileSync(file, script.createCachedData()));
    return script.runInThisContext();
  };
}

const require = loader(folder, cache === "vm" ? await throughVm() : throughDeno, import.meta);
const { main } = require(MAIN) as typeof cli;
for (const jobs of [QUERIES, OTHER_JOBS]) {
  for (const words of jobs) if (await main(words) !== 0) Deno.exit(1);
  for (const save of unsaved.splice(0)) save();
}

if (cache === "deno") {
  // Deno saves the module that it starts only when its event loop turns, and a short run exits first.
  Object.defineProperties(Deno, { args: { value: QUERIES[0] }, exit: { value: (): void => {} } });
  const { pathToFileURL } = await import("node:url");
  await import(pathToFileURL(`${folder}/${MAIN}`).href);
}
