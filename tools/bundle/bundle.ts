/** Bundles source files with esbuild, in memory. */

import { basename, join, toFileUrl } from "@std/path";
import * as esbuild from "esbuild";
import { PROJECT } from "../files.ts";
import { entryName, standInFor } from "./deferred.ts";
import { type PackageFile, packagesFromDeno } from "./packages.ts";

export interface Plan {
  /** Source files, by the name that each gets in the bundle, less `.js`. */
  readonly entries: Readonly<Record<string, string>>;
  /** Files that are to form one chunk with all that they import, since each chunk costs time. */
  readonly core?: readonly string[];
  /** Source files to load only when one of their functions is called. This needs loader.ts. */
  readonly deferred?: readonly string[];
  /** Source files to leave out, each with the code that takes its place. */
  readonly replaced?: Readonly<Record<string, string>>;
  /** Settings for esbuild, on top of the usual ones. */
  readonly options?: esbuild.BuildOptions;
}

export interface Chunk {
  readonly code: string;
  /** The files that it has code from, such as `lib/errors.ts` or `npm:xpath@0.1.0/xpath.js`. */
  readonly sources: readonly string[];
  /** The chunks and `node:` modules that must load before it runs. */
  readonly imports: readonly string[];
}

export interface Bundle {
  /** By file name. */
  readonly chunks: ReadonlyMap<string, Chunk>;
  /** The files of other people's packages that it has code from. */
  readonly borrowed: readonly PackageFile[];
}

/** What an `import()` loads becomes a chunk of its own. Paths start at the project's folder. */
export async function bundle(plan: Plan): Promise<Bundle> {
  const { entries, core, deferred = [], replaced = {}, options } = plan;
  const packageFiles = new Map<string, PackageFile>();
  const { outputFiles, metafile } = await esbuild.build({
    absWorkingDir: PROJECT,
    entryPoints: { ...entries, ...Object.fromEntries(deferred.map((it) => [entryName(it), it])) },
    outdir: ".",
    bundle: true,
    splitting: true,
    format: "esm",
    minify: true,
    // Every artefact has the full notices in a file of their own.
    legalComments: "none",
    // Or else a tsconfig.json in a folder above the project would have a say.
    tsconfigRaw: {},
    plugins: [
      ...core ? [oneChunkFor(core)] : [],
      deferring(deferred),
      replacing(replaced),
      packagesFromDeno(packageFiles),
    ],
    ...options,
    write: false,
    metafile: true,
  });
  const chunks = new Map<string, Chunk>();
  for (const { path, text } of outputFiles) {
    const { inputs = {}, imports = [] } = metafile.outputs[basename(path)] ?? {};
    chunks.set(basename(path), {
      code: text,
      sources: Object.keys(inputs).filter((source) => inputs[source]?.bytesInOutput),
      imports: imports.filter(({ kind }) => kind !== "dynamic-import").map(({ path }) => path),
    });
  }
  const sources = [...chunks.values()].flatMap(({ sources }) => sources);
  return { chunks, borrowed: sources.flatMap((source) => packageFiles.get(source) ?? []) };
}

/** One script for a `<script>` element, which needs no other file. */
export async function browserScript(entry: string): Promise<Bundle & { readonly code: string }> {
  const options: esbuild.BuildOptions = { format: "iife", splitting: false, platform: "browser" };
  const replaced = { "lib/source/system/deno.ts": 'export { system } from "./browser.ts";' };
  const made = await bundle({
    entries: { script: entry },
    replaced,
    options,
  });
  return { ...made, code: [...made.chunks.values()].map(({ code }) => code).join("") };
}

/**
 * esbuild puts those files into one chunk that the same entries and `import()`s reach. So each of
 * these gets a wrapper module that also imports the core.
 */
function oneChunkFor(core: readonly string[]): esbuild.Plugin {
  const name = "lazy";
  const imports = core.map((file) => `import "./${file}";`).join("");
  return {
    name,
    setup(build): void {
      build.onResolve({ filter: /./, namespace: "file" }, ({ kind, path, resolveDir }) => {
        if (kind !== "entry-point" && kind !== "dynamic-import" || path.startsWith("node:")) return;
        const isOurs = kind === "entry-point" || path.startsWith(".");
        const target = isOurs ? `./${join(resolveDir, path).slice(PROJECT.length)}` : path;
        return { path: target, namespace: name };
      });
      build.onLoad({ filter: /./, namespace: name }, ({ path }) => ({
        contents: `${imports} export * from ${JSON.stringify(path)};`,
        resolveDir: PROJECT,
      }));
    },
  };
}

function deferring(paths: readonly string[]): esbuild.Plugin {
  const name = "stand-in";
  return {
    name,
    setup(build): void {
      build.onResolve({ filter: /^\./, namespace: "file" }, ({ path, resolveDir }) => {
        const target = join(resolveDir, path).slice(PROJECT.length);
        return paths.includes(target) ? { path: target, namespace: name } : undefined;
      });
      build.onLoad({ filter: /./, namespace: name }, async ({ path }) => ({
        contents: standInFor(path, await import(toFileUrl(join(PROJECT, path)).href)),
        resolveDir: PROJECT,
      }));
    },
  };
}

function replacing(replaced: Readonly<Record<string, string>>): esbuild.Plugin {
  return {
    name: "replace",
    setup(build): void {
      build.onLoad({ filter: /\.ts$/, namespace: "file" }, ({ path }) => {
        const contents = replaced[path.slice(PROJECT.length)];
        return contents === undefined ? undefined : { contents, loader: "ts" };
      });
    },
  };
}
