import { assertEquals } from "@std/assert";
import { record, word } from "../support/builder.ts";
import { fieldsFromText, fieldsOf, linesOf } from "../support/decode.ts";

const entry = (...value) => [5 + value.length, ...word(0x0400), 6, 1, ...value];
const notes = (count, ...bytes) =>
  record(40, 5 + bytes.length, { 4: [count, ...bytes] }, { strings: ["Note"] });

Deno.test("a note's value is as wide as its entry allows", () => {
  const bytes = notes(2, ...entry(0xdc, 5), ...entry(1, 2, 0xab));
  const common = { record: 0x0400, offset: 6, string: "Note" };
  assertEquals(fieldsOf(bytes).entries, [
    { ...common, value: 1500, value_data: "dc05" },
    { ...common, value: null, value_data: "0102ab" },
  ]);
  assertEquals(fieldsFromText(bytes).entries, [
    { ...common, value: 1500, value_data: null },
    { ...common, value: null, value_data: null },
  ]);
  assertEquals(linesOf(bytes, { quiet: true }), []);
});

Deno.test("a note that does not fit ends the list, and has only a title", () => {
  for (const tail of [[], [0, 0, 0, 0, 0, 0], [7, 0, 0, 0, 0, 0]]) {
    const bytes = notes(200, ...entry(9), ...tail);
    assertEquals(fieldsOf(bytes).entries.map(({ value }) => value), [9]);
    assertEquals(fieldsFromText(bytes).entries.map(({ value }) => value), [9]);
    assertEquals(linesOf(bytes).slice(4), ["\tValue: 0x09", "Additional Information 2"]);
  }
});

Deno.test("a string property names its parent, and prints as hex", () => {
  const bytes = record(46, 9, { 4: word(1), 6: "PciRoot(0x0)", 7: word(0x0900) });
  assertEquals(fieldsOf(bytes), { id: "UEFI Device Path", value: "PciRoot(0x0)", parent: 0x0900 });
  assertEquals(linesOf(bytes)[0], "Unknown Type");
  assertEquals(fieldsOf(record(46, 9, { 4: word(0x8001) })).id, "0x8001");
});
