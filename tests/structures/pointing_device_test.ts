import { assertEquals } from "@std/assert";
import { record } from "../support/builder.ts";
import { fieldsFromText, fieldsOf, linesOf } from "../support/decode.ts";

Deno.test("only the text repeats dmidecode's misspelling of HP-HIL", () => {
  const bytes = record(21, 7, { 4: [3, 6, 2] });
  const expected = { type: "Mouse", interface: "HP-HIL", button_count: 2 };
  assertEquals(fieldsOf(bytes), expected);
  assertEquals(fieldsFromText(bytes), expected);
  assertEquals(linesOf(bytes)[2], "\tInterface: HIP-HIL");
});
