/** Turns chunks of the bundle, which are ES modules, into a script that loader.ts runs. */

import * as esbuild from "esbuild";
import type { Bundle } from "./bundle.ts";

/** The brackets around a function have V8 compile it at once, and not read it twice. */
export async function scriptOf(names: readonly string[], { chunks }: Bundle): Promise<string> {
  const modules = await Promise.all(names.map(async (name) => {
    const { code } = await esbuild.transform(withPlainLinks(chunks.get(name)?.code ?? ""), {
      format: "cjs",
      minify: true,
      supported: { "dynamic-import": false },
      define: { "import.meta": "importMeta", "import.meta.require": "require" },
    });
    return `"./${name}":(function(module,require,importMeta){${code}})`;
  }));
  return `"use strict";({${modules}})`;
}

/** As esbuild writes them at a chunk's start and end. Any other form is left for it to convert. */
const LEADING_IMPORTS = /\s*import\s*(?:\{([^}]*)\}\s*from\s*)?("[^"]*");/gy;
const FINAL_EXPORTS = /export\s*\{([^}]*)\};\s*$/;
const RENAMING = /([\w$]+) as ([\w$]+)/g;

/**
 * esbuild would define a getter for each name that passes between chunks, which is slow to set up and
 * to call. No module exports a variable that changes, so a copy does as well.
 */
function withPlainLinks(chunk: string): string {
  const imported = (_: string, names: string = "", from: string): string =>
    `const{${names.replace(RENAMING, "$1:$2")}}=require(${from});`;
  const exported = (_: string, names: string): string =>
    `module.exports={${names.replace(RENAMING, "$2:$1")}};`;
  return chunk.replace(LEADING_IMPORTS, imported).replace(FINAL_EXPORTS, exported);
}
