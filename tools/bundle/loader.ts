/**
 * Runs the scripts that command.ts writes. They are no ES modules, because Deno caches only the top
 * level of a module, and a query would spend longer compiling its functions than running them.
 */

// deno-lint-ignore-file no-process-global -- importing it would load Node compatibility

/** The script that holds all that a bare query needs. */
export const MAIN = "./main.js";

interface Module {
  exports: unknown;
}

/** What a script evaluates to: CommonJS modules, by name. */
export type Modules = Record<string, (module: Module, require: Require, meta: ImportMeta) => void>;
export type Require = (name: string) => unknown;
export type Evaluate = (source: string, name: string) => Modules;

/** With another ending, `deno compile` takes a script for data and does not parse it. */
export function scriptFile(name: string): string {
  return `${name.slice("./".length, -".js".length)}.script`;
}

export function loader(folder: string, evaluate: Evaluate, meta: ImportMeta): Require {
  const script = (name: string): Modules =>
    evaluate(Deno.readTextFileSync(`${folder}/${scriptFile(name)}`), name);
  const core = script(MAIN);
  const loaded = new Map<string, Module>();
  return function require(name: string): unknown {
    if (name.startsWith("node:")) return process.getBuiltinModule(name);
    let module = loaded.get(name);
    if (!module) {
      module = { exports: {} };
      (core[name] ?? script(name)[name])?.(module, require, meta);
      loaded.set(name, module);
    }
    return module.exports;
  };
}

interface Internals {
  readonly core?: { evalContext?(source: string, url: string): [Modules | null, unknown] };
}

/**
 * Like `eval`, but through the code cache in DENO_DIR unless that is turned off. `evalContext` is no
 * public part of Deno, so `eval` stands in where it is gone.
 */
export const evaluateInDeno: Evaluate = (source, name) => {
  const internals: Internals | undefined = Reflect.get(Deno, Reflect.get(Deno, "internal"));
  return internals?.core?.evalContext?.(source, `file:///dmiq/${name.slice("./".length)}`)[0] ??
    (0, eval)(source);
};

export function vmCacheFile(name: string): string {
  return `${scriptFile(name)}.cache`;
}

/** V8 ignores a cache from another version, processor or set of flags, and compiles the script. */
export function evaluateWithVmCache(folder: string): Evaluate {
  return (source, name) => {
    const { Script } = process.getBuiltinModule("node:vm");
    const cachedData = readIfPresent(`${folder}/${vmCacheFile(name)}`);
    return new Script(source, { cachedData }).runInThisContext();
  };
}

/** A script that warm.ts did not load has no cache. */
function readIfPresent(path: string): Uint8Array | undefined {
  try {
    return Deno.readFileSync(path);
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  }
}
