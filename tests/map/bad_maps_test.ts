import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { compileMap, MapError } from "../../lib/mod.ts";
import { dmiq, fileWith, SERVER } from "../support/command.ts";
import { fieldMap, rule, runMap, SHOP } from "./support.ts";

const grouped = (types, groups = "") =>
  `<dmidecode_mapping version="1">\n<TypeMapping>${types}</TypeMapping>
<GroupMapping>${groups}</GroupMapping></dmidecode_mapping>`;

const BAD_RULES = [
  ['<Map key="k" valuetype="dict"/>', "needs the attribute keytype"],
  [rule("string", "a", { key: null }), "needs the attribute key"],
  [rule("string", null), "needs the attribute value"],
  [rule("strng", "a"), "did you mean string?"],
  [rule("list:constant", "a"), "valuetype cannot be 'list:constant'"],
  [rule("string", "a", { keytype: "boolean" }), "keytype cannot be 'boolean'"],
  [rule("string", "a", { emptyisnone: 1 }), "did you mean emptyIsNone?"],
  [rule("string", "a", { emptyIsNone: "yes" }), "emptyIsNone cannot be 'yes'"],
  [rule("integer", "a", { emptyValue: "none" }), "'none' is no integer"],
  [rule("string", "a", {}, rule("string", "b")), "needs the valuetype dict or list:dict"],
  [rule("dict", "a"), "a dict takes no value"],
  [rule("list:dict", "count(a)"), "must select nodes"],
  [rule("string", "a", { rootpath: "1" }), "must select nodes"],
  [rule("list:string", "a", { fixedsize: 2 }), "need each other"],
  [rule("list:string", "a", { fixedsize: -1, index_attr: "i" }), "from 0 to 65536"],
  [rule("list:string", "a", { fixedsize: 1e9, index_attr: "i" }), "from 0 to 65536"],
  [rule("string", "a", { fixedsize: 2, index_attr: "i" }), "needs a list"],
  [rule("string", ""), "it is empty"],
  [rule("string", "a["), "it is not XPath 1.0"],
  [rule("string", "a[nope()]"), "unknown function nope"],
  [rule("string", "a[count()]"), "count expects"],
  [rule("string", "a[$x]"), "undeclared variable"],
  [rule("string", "p:f()"), "no function or variable with a prefix"],
  [rule("string", "$p:v"), "no function or variable with a prefix"],
  [rule("string", "a/p:b"), "xmlns:p"],
  [rule("string", "document('a.xml')"), "unknown function document"],
  [rule("string", "a/".repeat(2000) + "a"), "longer than 2048"],
  ["<map/>", "<map> cannot stand here"],
  ['<Map key="a & b"/>', "malformed XML"],
];

const BAD_MAPS = [
  ...BAD_RULES.map(([text, reason]) => [fieldMap(rule("string", "a"), text), 4, reason]),
  ["", 1, "malformed XML"],
  ['{"a": 1}', 1, "malformed XML"],
  ["\n<fieldmap/>", 2, "not <fieldmap>"],
  ["<dmidecode_fieldmap/>", 1, "needs the attribute version"],
  ['<dmidecode_fieldmap version="2"/>', 1, "the version must be 1"],
  ['<dmidecode_fieldmap version="1"/>', 1, "holds no <Mapping>"],
  [fieldMap('</Mapping><Mapping name="only">'), 3, "for only already"],
  [fieldMap("stray"), 2, "cannot hold the text 'stray'"],
  [fieldMap(`<!-- ${"😀".repeat(80)} -->`, "", "<Map a=b/>"), 5, "malformed XML"],
  [fieldMap(`<!-- ${"😀".repeat(80)} -->`, "<Map/>", "\n".repeat(80)), 4, "needs the attribute"],
  [fieldMap("", "<Map/>").replaceAll("\n", "\r\n"), 4, "needs the attribute"],
  [grouped('<TypeMap id="256"/>'), 2, "from 0 to 255"],
  [grouped('<TypeMap id="17"/><TypeMap id="0x11"/>'), 2, "for 17 already"],
  [grouped("", '<Mapping name="a"><TypeMap id="1"/></Mapping>'), 3, "no <TypeMap> with the id 1"],
  [fieldMap(" ".repeat(2 ** 20)), 1, "larger than the limit"],
];

for (const [map, line, reason] of BAD_MAPS) {
  Deno.test(`a bad map gets line ${line} and: ${reason}`, async () => {
    const { status, out, err } = await runMap(map, SHOP);
    assertEquals([status, out], [2, ""]);
    assert(err.startsWith(`dmiq: MAP: line ${line}: `), err);
    assertStringIncludes(err, reason);
    assertEquals((await assertRejects(() => compileMap(map), MapError, reason)).line, line);
  });
}

Deno.test("a map is checked before its input is read", async () => {
  const { status, err } = await dmiq(["--map", fileWith(fieldMap("<Map/>")), "/nonexistent"]);
  assertEquals([status, err.includes("/nonexistent")], [2, false]);
});

Deno.test("a missing map is bad usage", async () => {
  const { status, err } = await dmiq(["--map", "/nonexistent.xml", SERVER]);
  assertEquals(status, 2);
  assertStringIncludes(err, "cannot read the map file /nonexistent.xml");
});

Deno.test("a map's control characters reach no terminal", async () => {
  const { err } = await runMap(fieldMap(rule("a&#10;&#x9B;b", "a")), SHOP);
  assertStringIncludes(err, "'a\\n\\x9Bb'");
});
