// A member that is looked up alone is the one that its type lists.

import { assertEquals, assertStrictEquals } from "@std/assert";
import { RecordTypes } from "../../lib/graph/records.ts";
import { ROOT } from "../../lib/graph/root.ts";
import { allLayouts } from "../../lib/source/layouts.ts";
import { lazyRecordOf, memberOf, TEXT } from "../../query/types.ts";

Deno.test("looking up one member makes no other", () => {
  const made = [];
  const type = lazyRecordOf("pair", () => ["a", "b"], (name) => (made.push(name), { type: TEXT }));
  const member = memberOf(type, "b");
  assertEquals(made, ["b"]);
  assertStrictEquals(type.members().get("b"), member);
  assertEquals(made, ["b", "a"]);
});

Deno.test("a name that a type does not list is no member", () => {
  const records = new RecordTypes(() => ROOT);
  for (const type of [ROOT, records.any, ...allLayouts().map((layout) => records.of(layout))]) {
    for (const name of ["", "constructor", "__proto__", "memory.devices", "mem"]) {
      assertEquals(memberOf(type, name), undefined, `${type.name}: ${name}`);
    }
  }
});
