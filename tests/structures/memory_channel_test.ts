import { assertEquals } from "@std/assert";
import { record, word } from "../support/builder.ts";
import { fieldsFromText, fieldsOf, linesOf } from "../support/decode.ts";

const channel = record(37, 13, { 4: [4, 9, 2, 3, ...word(0x1100), 5, ...word(0x1101)] });

Deno.test("a channel's devices follow the spec", () => {
  assertEquals(fieldsOf(channel), {
    type: "SyncLink",
    max_load: 9,
    device_count: 2,
    devices: [{ load: 3, device: 0x1100 }, { load: 5, device: 0x1101 }],
  });
});

Deno.test("the text reads a channel's devices one entry late, as dmidecode does", () => {
  assertEquals(linesOf(channel).slice(4), [
    "\tDevice 1 Load: 5",
    "\tDevice 1 Handle: 0x1101",
    "\tDevice 2 Load: 0",
    "\tDevice 2 Handle: 0x7F00",
  ]);
});

Deno.test("saved text never gives the device that dmidecode made up", () => {
  assertEquals(fieldsFromText(channel).devices, [
    { load: null, device: null },
    { load: 5, device: 0x1101 },
  ]);
  assertEquals(fieldsFromText(record(37, 7)).devices, []);
});

Deno.test("a channel that announces too many devices keeps those that fit", () => {
  const bytes = record(37, 11, { 6: [2, 3, ...word(0x1100)] });
  assertEquals(fieldsOf(bytes).devices, [{ load: 3, device: 0x1100 }]);
  assertEquals(linesOf(bytes).at(-1), "\tDevices: 2");
});
