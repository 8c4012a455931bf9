import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { toFileUrl } from "@std/path";
import { xpath } from "../output/support.ts";
import { fileWith, testWith } from "../support/command.ts";
import { latin1, utf16 } from "../support/encodings.ts";
import { fieldMap, mapped, rule, runMap, SHOP } from "./support.ts";

const WHOLE_TEXT = fieldMap(rule("string", "."));
const SECRET = "the contents of another file";

async function assertFails(map, input, status, reason) {
  const result = await runMap(map, input);
  assertEquals([result.status, result.out], [status, ""]);
  assertStringIncludes(result.err, reason);
  assert(!result.err.includes(SECRET));
}

Deno.test("no declared entity is expanded, in an input or in a map", async () => {
  const external = toFileUrl(fileWith(SECRET));
  const dtd = toFileUrl(fileWith(`<!ENTITY e "${SECRET}">`));
  const laughs = Array.from(
    { length: 30 },
    (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(9)}">`,
  );
  const doctypes = [
    `<!DOCTYPE a [<!ENTITY e SYSTEM "${external}">]>`,
    `<!DOCTYPE a SYSTEM "${dtd}">`,
    `<!DOCTYPE a [<!ENTITY % p SYSTEM "${dtd}"> %p;]>`,
    `<!DOCTYPE a [<!ENTITY e0 "ha">${laughs.join("")}<!ENTITY e "&e30;">]>`,
  ];
  for (const doctype of doctypes) {
    const reason = "the entity &e; is not expanded";
    await assertFails(WHOLE_TEXT, `${doctype}\n<a>&e;</a>`, 3, `line 2: ${reason}`);
    await assertFails(doctype + fieldMap(rule("constant", "&e;")), SHOP, 2, `line 3: ${reason}`);
    assertEquals(await mapped(WHOLE_TEXT, `${doctype}<a>&lt;&#xE9;</a>`), { k: "<é" });
  }
});

Deno.test("XInclude is an element like any other", async () => {
  const include = `<include xmlns="http://www.w3.org/2001/XInclude" parse="text"
    href="${toFileUrl(fileWith(SECRET))}"/>`;
  assertEquals(await mapped(WHOLE_TEXT, `<a>x${include}</a>`), { k: "x" });
});

const declared = (encoding, text) => `<?xml version="1.0" encoding="${encoding}"?>\n${text}`;

const SAVED_AS = {
  "UTF-8 with a mark": (text) => `\ufeff${text}`,
  "CRLF": (text) => declared("UTF-8", text).replaceAll("\n", "\r\n"),
  "a blank first line": (text) => `\n${declared("UTF-8", text)}`,
  "Latin-1": (text) => latin1(declared("ISO-8859-1", text)),
  "UTF-16LE that still declares UTF-8": (text) => utf16(`\ufeff${declared("UTF-8", text)}`, true),
  "UTF-16BE without a mark": (text) => utf16(text, false),
};

for (const [name, save] of Object.entries(SAVED_AS)) {
  Deno.test(`a map and its input may be saved as ${name}`, async () => {
    const map = fieldMap(rule("string", "größe", { key: "clé" }));
    assertEquals(await mapped(save(map), save("<a><größe>½</größe></a>")), { "clé": "½" });
  });
}

Deno.test("a code page that is not declared is not guessed", async () => {
  await assertFails(latin1(fieldMap(rule("constant", "é"))), SHOP, 2, "line 3: it is not valid");
  await assertFails(WHOLE_TEXT, latin1("<a>\né</a>"), 3, "line 2: it is not valid UTF-8");
});

Deno.test("nesting has a limit", async () => {
  const nested = (depth) => `${"<a>".repeat(depth)}x${"</a>".repeat(depth)}`;
  assertEquals(await mapped(WHOLE_TEXT, nested(256)), { k: "x" });
  for (const depth of [257, 100_000]) await assertFails(WHOLE_TEXT, nested(depth), 3, "256 deep");
});

Deno.test("a map that would run away is stopped", async () => {
  const growing = Array.from({ length: 12 })
    .reduce((inner) => rule("list:dict", "/shop/*", {}, inner), rule("constant", "x"));
  await assertFails(fieldMap(growing), SHOP, 4, "too much work");
});

testWith(["xmllint"], "XPaths give what libxml2's give", async () => {
  const axes = ["ancestor", "ancestor-or-self", "attribute", "child", "descendant", "parent"]
    .concat("descendant-or-self", "following-sibling", "preceding", "preceding-sibling", "self");
  const steps = ["/shop", "//fruit", "//fruit[2]/@bin", "//b/text()"]
    .flatMap((start) => axes.map((axis) => `${start}/${axis}::*`))
    .concat("//fruit/following::*", "//stock | //name | //fruit/@id");
  const paths = steps.map((path) =>
    `concat(count(${path}), name(${path}[1]), name((${path})[1]), name((${path})[last()]))`
  ).concat("string(//price > 1)", "string(//stock = 0)", "string(sum(//@bin) div 16)");
  for (const path of paths) {
    assertEquals(
      await mapped(fieldMap(rule("string", path)), SHOP),
      { k: xpath(path, SHOP) },
      path,
    );
  }
});
