import { assertEquals } from "@std/assert";
import { record, word } from "../support/builder.ts";
import { fieldsFromText, fieldsOf } from "../support/decode.ts";

Deno.test("a group lists its whole items, each with a type and a link", () => {
  const bytes = record(14, 12, { 4: "Module", 5: [7, ...word(0x0701), 200, ...word(0xc800), 4] });
  const items = [{ type: "Cache", record: 0x0701 }, { type: "OEM-specific", record: 0xc800 }];
  assertEquals(fieldsOf(bytes), { name: "Module", items });
  assertEquals(fieldsFromText(bytes), { name: "Module", items });
});
