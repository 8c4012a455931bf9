import { assertEquals } from "@std/assert";
import { dword, record, word } from "../support/builder.ts";
import { fieldsFromText, fieldsOf, linesOf } from "../support/decode.ts";

Deno.test("the access method decides what the access address holds", () => {
  const cases = [
    [2, [0x00710070, 0x70, 0x71]],
    [3, [0x00710070, null, null]],
    [4, [0x70, null, null]],
  ];
  for (const [method, expected] of cases) {
    const bytes = record(15, 0x14, { 0x0a: method, 0x10: dword(0x00710070) });
    for (const log of [fieldsOf(bytes), fieldsFromText(bytes)]) {
      assertEquals([log.access_address, log.index_port, log.data_port], expected);
    }
  }
});

Deno.test("the header's length is 0 without a line, and null where it would be negative", () => {
  for (const [data, expected] of [[0x10, 0], [0x11, 1], [0x20, 16], [0x0f, null]]) {
    const bytes = record(15, 0x14, { 0x06: word(0x10), 0x08: word(data) });
    assertEquals(fieldsOf(bytes).header_length, expected);
    assertEquals(fieldsFromText(bytes).header_length, expected);
  }
});

Deno.test("the status splits in two, and a change token of 0 is none", () => {
  const { valid, full, change_token } = fieldsFromText(record(15, 0x14, { 0x0b: 1 }));
  assertEquals([valid, full, change_token], [true, false, null]);
});

Deno.test("descriptors follow their stated length and stop at the record's end", () => {
  const log = (count, length) => record(15, 0x1d, { 0x15: [count, length, 1, 1, 9, 0x17, 0, 9] });
  const expected = [
    { type: "Single-bit ECC memory error", data_format: "Handle" },
    { type: "System boot", data_format: "None" },
  ];
  assertEquals(fieldsFromText(log(2, 3)).descriptors, expected);
  assertEquals(fieldsOf(log(200, 3)).descriptors, expected);
  assertEquals(linesOf(log(200, 3)).at(-1), "\tSupported Log Type Descriptors: 200");
  assertEquals(fieldsOf(log(2, 1)).descriptors, []);
});
