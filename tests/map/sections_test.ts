import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { join } from "@std/path";
import { SECTIONS } from "../../lib/graph/selection.ts";
import { compileMap, openPath, UsageError } from "../../lib/mod.ts";
import { dmiq, fileWith, LAPTOP, PROJECT, SERVER, shell } from "../support/command.ts";
import { corpusFiles, corpusTest } from "../support/corpus.ts";
import { server } from "../support/machines.ts";
import { fieldMap, mapped, rule, runMap, SHOP } from "./support.ts";

const EXAMPLE = join(PROJECT, "docs/examples/sections.xml");
const example = Deno.readTextFileSync(EXAMPLE);

const GROUPED = `<dmidecode_mapping version="1">
  <TypeMapping>
    <TypeMap id="0x11">${rule("string", "@name", { key: "name" })}</TypeMap>
    <TypeMap id="2">${rule("integer", "count(fruit)", { key: "kinds" })}</TypeMap>
  </TypeMapping>
  <GroupMapping>
    <Mapping name="both"><TypeMap id="17"/><TypeMap id="0x02"/></Mapping>
    <Mapping name="one"><TypeMap id="2"/></Mapping>
  </GroupMapping>
</dmidecode_mapping>`;

Deno.test("a section merges its TypeMaps, and -t picks them by number or keyword", async () => {
  const both = { name: "Corner", kinds: 3 };
  assertEquals(await mapped(GROUPED, SHOP, "--section", "both"), both);
  assertEquals(await mapped(GROUPED, SHOP, "--section", "one"), { kinds: 3 });
  assertEquals(await mapped(GROUPED, SHOP, "-t", "17"), { name: "Corner" });
  assertEquals(await mapped(GROUPED, SHOP, "-t", "memory"), { name: "Corner" });
  assertEquals(await mapped(GROUPED, SHOP, "-t", "0x11,2"), both);

  const map = await compileMap(GROUPED);
  assertEquals([map.sections, map.types], [["both", "one"], [17, 2]]);
  assertEquals(map.run(SHOP, { section: "both" }), both);
  assertEquals(map.run(SHOP, { type: 2 }), { kinds: 3 });
  for (const options of [{}, { section: "x" }, { type: 3 }, { section: "one", type: 2 }]) {
    assertThrows(() => map.run(SHOP, options), UsageError);
  }
});

Deno.test("--section picks among a field map's Mappings, and one alone needs none", async () => {
  const two = fieldMap(
    rule("constant", "1"),
    '</Mapping><Mapping name="b">',
    rule("constant", "2"),
  );
  assertEquals(await mapped(two, SHOP, "--section", "only"), { k: "1" });
  assertEquals(await mapped(two, SHOP, "--section", "b"), { k: "2" });
  const alone = GROUPED.replace(/<Mapping name="both">.*/, "");
  assertEquals(await mapped(alone, SHOP), { kinds: 3 });
});

Deno.test("a wrong choice is bad usage, and says what there is", async () => {
  const cases = [
    [GROUPED, [], "several sections; pick one: both, one"],
    [GROUPED, ["--section", "bot"], "did you mean both?"],
    [GROUPED, ["-t", "2,4"], "no <TypeMap> for type 4; it has 17, 2"],
    [GROUPED, ["--section", "one", "-t", "2"], "one --section, or else -t"],
    [GROUPED, ["--section", "one", "-o", "yaml"], "no output format 'yaml' here"],
    [fieldMap(), ["-t", "2"], "pick a section, not a type"],
  ];
  for (const [map, options, message] of cases) {
    const { status, out, err } = await runMap(map, SHOP, ...options);
    assertEquals([status, out], [2, ""]);
    assertStringIncludes(err, message);
  }
});

Deno.test("the example has the nine sections, and its paths all lead somewhere", async () => {
  assertEquals((await compileMap(example)).sections, Object.keys(SECTIONS));
  // With this, only a path without a node gives null.
  const probe = example.replace(/valuetype="(?!dict)\w+"/g, 'valuetype="string" emptyValue="-"');
  for (const section of Object.keys(SECTIONS)) {
    const records = Object.values(await mapped(probe, server(), "--section", section));
    assert(records.length > 0, section);
    assertEquals(records.flatMap(Object.entries).filter(([, value]) => value === null), []);
  }
});

Deno.test("a table, its saved text and its saved XML give one result", async () => {
  const expected = await mapped(example, server(), "--section", "memory");
  assertEquals([expected[0x1100].Size, expected[0x1100].Manufacturer], [2 ** 35, "Samsung"]);
  for (const format of [[], ["-o", "xml"]]) {
    const { out } = await dmiq([...format, "--from-dump", SERVER]);
    assertEquals(await mapped(example, out, "--section", "memory"), expected);
  }
});

Deno.test("a map fails where an excerpt cannot tell, and answers where it can", async () => {
  const { out: excerpt } = await dmiq(["-t", "bios", SERVER]);
  assertEquals((await mapped(example, excerpt, "--section", "bios"))[0].Version, "2.10.2");
  for (const path of ["count(memory/devices)", "records/handle", "memory", "//serial"]) {
    const { status, out, err } = await runMap(fieldMap(rule("list:string", path)), excerpt);
    assertEquals([status, out], [3, ""], path);
    assertStringIncludes(err, "cannot tell");
  }
});

Deno.test("several inputs give a line each, and a bad one does not stop the rest", async () => {
  const map = fileWith(fieldMap(rule("string", "system/product | @name")));
  const [shop, broken] = [fileWith(SHOP), fileWith("<shop>\n<a>\n</shop>")];
  const { status, out, err } = await dmiq(["--map", map, SERVER, broken, shop, LAPTOP]);
  assertEquals(out.trimEnd().split("\n").map((line) => JSON.parse(line)), [
    { source: SERVER, result: { k: "RS220" } },
    { source: shop, result: { k: "Corner" } },
    { source: LAPTOP, result: { k: "NB14" } },
  ]);
  assertEquals(status, 3);
  assertStringIncludes(err, `${broken}: line 3: malformed XML`);
});

Deno.test("the map or the input may come from standard input", async () => {
  const [map, shop] = [fileWith(fieldMap(rule("string", "@name"))), fileWith(SHOP)];
  const { out } = await shell(`dmiq --map - ${shop} <${map}; dmiq --map ${map} - <${shop}`);
  assertEquals(out, '{\n  "k": "Corner"\n}\n'.repeat(2));
});

corpusTest(
  "on every real table, the example agrees with the graph and with saved XML",
  async () => {
    const map = await compileMap(example);
    for (const path of corpusFiles("tables")) {
      const dmi = await openPath(path);
      const devices = map.run(dmi, { type: 17 });
      assertEquals(
        Object.entries(devices).map(([handle, it]) => [handle, [it.Size, it["Serial Number"]]]),
        Object.entries(
          Object.fromEntries(dmi.memory.devices.map((d) => [d.handle, [d.size, d.serial]])),
        ),
        path,
      );
      assertEquals(map.run(dmi.toXml(), { type: 17 }), devices, path);
    }
  },
);
