import { assertEquals } from "@std/assert";
import { record } from "../support/builder.ts";
import { fieldsFromText, fieldsOf, linesOf } from "../support/decode.ts";

Deno.test("OEM strings keep their positions past blank and missing ones", () => {
  const bytes = record(11, 5, { 4: 5 }, { strings: [" a: b ", "  ", "Not Specified", "007"] });
  const expected = { strings: ["a: b", null, "Not Specified", "007", null] };
  assertEquals(fieldsOf(bytes), expected);
  assertEquals(fieldsFromText(bytes), expected);
  assertEquals(linesOf(bytes).at(-1), "\tString 5: <BAD INDEX>");
});

Deno.test("the count decides how many options there are", () => {
  const bytes = record(12, 5, { 4: 1 }, { strings: ["J1", "J2"] });
  assertEquals(fieldsOf(bytes), { options: ["J1"] });
  assertEquals(linesOf(bytes), ["System Configuration Options", "\tOption 1: J1"]);
  assertEquals(fieldsOf(record(12, 4)), { options: [] });
});

Deno.test("languages have a format only from SMBIOS 2.1 on", () => {
  const bytes = record(13, 0x16, { 4: [2, 1], 0x15: 2 }, { strings: ["enUS", "deDE"] });
  const languages = { installable_languages: ["enUS", "deDE"], current_language: "deDE" };
  assertEquals(fieldsOf(bytes), { abbreviated: true, ...languages });
  assertEquals(fieldsFromText(bytes, { version: [2, 0] }), { abbreviated: null, ...languages });
});
