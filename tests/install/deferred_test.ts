// The stand-ins that keep a module out of a run until one of its functions is called.

import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { expandGlobSync } from "@std/fs";
import { dirname, join, relative, toFileUrl } from "@std/path";
import { SIZE } from "../../query/types.ts";
import { PLAN } from "../../tools/bundle/command.ts";
import { standInFor } from "../../tools/bundle/deferred.ts";
import { PROJECT } from "../support/command.ts";

/** Runs the stand-in for these exports. `loads` counts how often it asks for the real ones. */
async function standIn(exports) {
  const counter = { loads: 0 };
  const key = crypto.randomUUID();
  globalThis[key] = () => (counter.loads++, exports);
  const code = standInFor("lib/sample.ts", exports)
    .replaceAll('from "./', `from "${toFileUrl(PROJECT)}`)
    .replace("import.meta.require", `globalThis["${key}"]`);
  return [await import(`data:text/javascript,${encodeURIComponent(code)}`), counter];
}

Deno.test("a stand-in has the data at once, and loads the module for a call", async () => {
  const data = { text: 'a "b"\n', list: [1, null, true, 2n ** 64n], none: undefined };
  const parts = [{
    base: 40,
    add(n) {
      return this.base + n;
    },
  }];
  const [copy, counter] = await standIn({ data, parts, type: SIZE });
  assertEquals(copy.data, data);
  assertStrictEquals(copy.type, SIZE);
  assertEquals(counter.loads, 0);
  assertEquals([copy.parts[0].add(2), copy.parts[0].add(3)], [42, 43]);
  assertEquals(counter.loads, 1);
});

Deno.test("a module that exports more than plain data and functions cannot be deferred", () => {
  for (const value of [new Map(), /a/, class {}, Symbol()]) {
    assertThrows(() => standInFor("a.ts", { inner: { value } }), TypeError, "inner.value");
  }
});

Deno.test("a layout is imported only within its folder, so the bundle has one object for it", () => {
  const sources = [...expandGlobSync("lib/**/*.ts", { root: PROJECT })]
    .map(({ path }) => ({ path: relative(PROJECT, path), code: Deno.readTextFileSync(path) }));
  const layouts = sources.filter(({ path }) => path.startsWith("lib/structures/"))
    .flatMap(({ path, code }) =>
      [...code.matchAll(/^export const (\w+): Layout\b/gm)].map(([, name]) => ({ name, path }))
    );
  assert(layouts.length > 40);
  assert(layouts.every(({ path }) => PLAN.deferred.includes(join(dirname(path), "mod.ts"))));
  const strays = sources.flatMap(({ path, code }) =>
    [...code.matchAll(/^import \{([^}]*)\} from "(\.[^"]*)"/gm)].flatMap(([, names, from]) =>
      layouts.filter((layout) =>
        layout.path === join(dirname(path), from) && dirname(layout.path) !== dirname(path) &&
        names.match(/\w+/g).includes(layout.name)
      ).map(({ name }) => `${path} imports ${name}`)
    )
  );
  assertEquals(strays, []);
});
