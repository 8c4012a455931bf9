// Holds the source to the table of folders in docs/architecture.md.

import { assert, assertEquals } from "@std/assert";
import { expandGlobSync } from "@std/fs";
import { dirname, join, relative } from "@std/path";
import { PROJECT } from "./support/command.ts";

const page = Deno.readTextFileSync(join(PROJECT, "docs/architecture.md"));
const PARTS = [...page.matchAll(/^\| `((?:lib|query)\/[^`]*)` +\|/gm)].map((match) => match[1]);
const rank = (path) => PARTS.findIndex((part) => path.startsWith(part));

const SOURCES = [...expandGlobSync("{lib,query}/**/*.ts", { root: PROJECT })].map(({ path }) => ({
  path: relative(PROJECT, path),
  code: Deno.readTextFileSync(path).replace(/^\s*(\/\*|\*|\/\/).*$/gm, ""),
}));

Deno.test("every source file is in a part that the page lists", () => {
  assert(SOURCES.length > 0);
  assertEquals(SOURCES.map(({ path }) => path).filter((path) => rank(path) < 0), []);
});

Deno.test("a part imports only from the parts above it", () => {
  const upstream = SOURCES.flatMap(({ path, code }) =>
    [...code.matchAll(/(?:from |import\()"(\.[^"]+)"/g)]
      .map(([, specifier]) => join(dirname(path), specifier))
      .filter((target) => rank(target) > rank(path))
      .map((target) => `${path} imports ${target}`)
  );
  assertEquals(upstream, []);
});

Deno.test("only source/ and cli/ touch the operating system", () => {
  const touching = SOURCES.filter(({ code }) => /\bDeno\.|"node:/.test(code)).map((s) => s.path);
  assertEquals(touching.filter((path) => !/^lib\/(source|cli)\//.test(path)), []);
});

Deno.test("no module exports a variable that can change, which the bundle would not share", () => {
  assertEquals(
    SOURCES.filter(({ code }) => /^export (let|var) /m.test(code)).map((s) => s.path),
    [],
  );
});
