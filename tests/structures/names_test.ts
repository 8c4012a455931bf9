// Every name by which a layout refers to a field or a line must lead somewhere.

import { assert, assertEquals } from "@std/assert";
import { isStored } from "../../lib/codec/mod.ts";
import { RECORDS } from "../../lib/graph/root.ts";
import { vendors } from "../../lib/oem/mod.ts";
import { allLayouts, layoutsOfType } from "../../lib/source/layouts.ts";
import { STANDARD_LAYOUTS } from "../../lib/structures/mod.ts";
import { DmiType } from "../../lib/table/dmi_type.ts";

Deno.test("a misspelt field name does not compile", async () => {
  const args = ["check", "--quiet", import.meta.resolve("./misspelt_names.ts")];
  const { success, stderr } = await new Deno.Command(Deno.execPath(), { args }).output();
  assert(success, new TextDecoder().decode(stderr));
});

// The compiler cannot check the rest: these names are in another table, or are labels.

Deno.test("a backlink names links that can lead to its record", () => {
  for (const layout of allLayouts()) {
    for (const { from, via = [] } of Object.values(layout.fields())) {
      for (const path of via) {
        const [name, inner] = path.split(".");
        const codec = layoutsOfType(from).map((other) => other.fields()[name]).find(Boolean)?.codec;
        const { linksTo } = (inner ? codec?.entries?.fields[inner]?.codec : codec) ?? {};
        assert(linksTo?.includes(layout.type), `${layout.name}: ${path} of type ${from}`);
      }
    }
  }
});

Deno.test("a field is parsed from a line that its table has", () => {
  for (const layout of allLayouts()) {
    const stored = Object.values(layout.fields()).filter(isStored);
    const labels = stored.map(({ label }) => label);
    const wanted = stored.flatMap(({ dmidecode }) => dmidecode?.parsedFromLine ?? []);
    // The Signature line is printed by its codec, since its form depends on the processor.
    const missing = wanted.filter((label) => !labels.includes(label) && label !== "Signature");
    assertEquals(missing, [], layout.name);
  }
});

Deno.test("a headline names members of the record, conclusions included", () => {
  for (const layout of allLayouts()) {
    const members = RECORDS.of(layout).members();
    assertEquals(layout.headline?.filter((name) => !members.has(name)) ?? [], [], layout.name);
  }
});

Deno.test("every named type number has one layout, in order", () => {
  assertEquals(STANDARD_LAYOUTS.map(({ type }) => type), Object.values(DmiType));
});

Deno.test("a vendor's records hang under its name, and no two vendors share a manufacturer", () => {
  for (const { name, layouts } of vendors()) {
    for (const { list, first } of layouts) assert((list ?? first).startsWith(`oem.${name}.`), name);
  }
  const manufacturers = vendors().flatMap((vendor) => vendor.manufacturers);
  assertEquals(manufacturers, [...new Set(manufacturers)]);
});
