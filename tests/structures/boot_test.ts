import { assertEquals } from "@std/assert";
import { dword, END, record, word } from "../support/builder.ts";
import { fieldsFromText, fieldsOf, linesOf } from "../support/decode.ts";

Deno.test("boot status codes have labels, ranges or their number", () => {
  const status = (code) => fieldsOf(record(32, 11, { 10: code })).status;
  assertEquals(
    [1, 9, 191, 192].map(status),
    ["No bootable media", "0x09", "OEM-specific", "Product-specific"],
  );
  assertEquals(fieldsOf(record(32, 13, { 10: [7, 0xab, 1] })).additional_data, "ab01");
  assertEquals(fieldsOf(record(32, 10)), { status: null, additional_data: null });
});

Deno.test("the boot integrity checksum covers the whole formatted area", () => {
  const bytes = record(31, 0x1c, { 8: [...word(0x1234), ...word(0xf000), ...dword(0xf1240)] });
  assertEquals(fieldsOf(bytes).checksum_valid, false);
  bytes[0x1b] = -bytes.reduce((total, byte) => total + byte);
  const expected = {
    checksum_valid: true,
    entry_point_16_bit: "F000:1234",
    entry_point_32_bit: 0xf1240,
  };
  assertEquals(fieldsOf(bytes), expected);
  assertEquals(fieldsFromText(bytes), expected);
});

Deno.test("markers are a title alone, and nothing in quiet mode", () => {
  assertEquals(linesOf(record(126, 9, { 4: "Dock" })), ["Inactive"]);
  assertEquals(linesOf(END), ["End Of Table"]);
  assertEquals(linesOf(record(126, 4), { quiet: true }), []);
});
