/** Runs the scripts that link.ts makes. This is all that the binary holds as a module. */

// deno-lint-ignore-file no-process-global -- importing it takes a millisecond

import type { Script } from "node:vm";
import type * as cli from "../../lib/cli/mod.ts";

export const CODE_FOLDER = "code";
export const CORE = "./core.js";
export const ENTRY = "./mod.js";

type Chunks = Record<string, (load: (name: string) => unknown) => unknown>;

/** With another ending, `deno compile` takes a script for data and does not parse it. */
export function scriptFile(chunk: string): string {
  return `${chunk.slice("./".length, -".js".length)}.script`;
}

/** V8 ignores a cache from another version, processor or set of flags, and compiles the script. */
export function loadCommand(folder: string, cachedData?: Uint8Array): [typeof cli, Script] {
  const { Script } = process.getBuiltinModule("node:vm");
  const source = (chunk: string): string => Deno.readTextFileSync(`${folder}/${scriptFile(chunk)}`);
  const core = new Script(source(CORE), { cachedData });
  const chunks: Chunks = core.runInThisContext();
  const loaded = new Map<string, unknown>();
  function load(name: string): unknown {
    if (name.startsWith("node:")) return process.getBuiltinModule(name);
    if (!loaded.has(name)) {
      const chunk = chunks[name] ?? new Script(source(name)).runInThisContext()[name];
      loaded.set(name, chunk(load));
    }
    return loaded.get(name);
  }
  return [load(ENTRY) as typeof cli, core];
}
