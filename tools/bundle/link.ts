/**
 * Turns the bundler's ES modules into plain scripts, because V8 takes a code cache only for those.
 * Each chunk becomes a function that is given `load` and returns its exports. That is sound because
 * the bundler's chunks form no cycle, and the source exports no variable that changes.
 */

import { CORE, ENTRY, scriptFile } from "./loader.ts";

const IMPORT = /import(?:\{([^}]*)\}from| ([\w$]+) from)?"((?:\.\/|node:)[^"]+)";/g;
const DYNAMIC_IMPORT = /import\(("(?:\.\/|node:)[^"]+")\)/g;
const EXPORT = /export\{([^}]*)\};/;

/** A smaller chunk costs less in the core, which has a cache, than in a script of its own. */
const SMALL_CHUNK = 5000;

/** By file name: one script with all that the entry needs at once, and one for each large chunk. */
export function link(chunks: ReadonlyMap<string, string>): Map<string, string> {
  const core = new Set([ENTRY]);
  for (const name of core) {
    for (const [, , , path] of chunks.get(name)!.matchAll(IMPORT)) {
      if (chunks.has(path!)) core.add(path!);
    }
  }
  for (const [name, chunk] of chunks) if (chunk.length < SMALL_CHUNK) core.add(name);
  const script = (names: string[]): string =>
    ascii(`"use strict";({${names.map((name) => method(name, chunks.get(name)!))}})`);
  const others = [...chunks.keys()].filter((name) => !core.has(name));
  return new Map([
    [scriptFile(CORE), script([...core])],
    ...others.map((name): [string, string] => [scriptFile(name), script([name])]),
  ]);
}

function method(name: string, chunk: string): string {
  const body = chunk
    .replace(IMPORT, (_, names?: string, whole?: string, path?: string) => {
      const pattern = whole ?? `{${names?.replaceAll(" as ", ":") ?? ""}}`;
      return `var ${pattern}=load$("${path}");`;
    })
    .replace(DYNAMIC_IMPORT, (_, path: string) => `Promise.resolve(load$(${path}))`)
    .replace(EXPORT, (_, names: string) => {
      return `return{${names.replace(/([\w$]+) as ([\w$]+)/g, "$2:$1")}};`;
    });
  return `"${name}"(load$){${body}\n}`;
}

/** A single other character makes V8 decode and hold the whole script at two bytes each. */
function ascii(source: string): string {
  const escape = (c: string): string => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return source.replace(/[\x80-\uffff]/g, escape);
}
