import { assertEquals } from "@std/assert";
import { record } from "../support/builder.ts";
import { fieldsFromText, fieldsOf, linesOf } from "../support/decode.ts";

const titles = (bytes) => linesOf(bytes).filter((line) => !line.startsWith("\t"));

Deno.test("each whole pair of bytes is a device", () => {
  const bytes = record(10, 9, { 4: 0x85, 5: "LAN", 6: 0x03, 8: 0x87 });
  const devices = [
    { type: "Ethernet", enabled: true, description: "LAN" },
    { type: "Video", enabled: false, description: null },
  ];
  assertEquals(fieldsOf(bytes), { devices });
  assertEquals(fieldsFromText(bytes), { devices });
});

Deno.test("devices are numbered in their titles only when there are several", () => {
  assertEquals(titles(record(10, 4)), []);
  assertEquals(titles(record(10, 6)), ["On Board Device Information"]);
  assertEquals(titles(record(10, 8))[1], "On Board Device 2 Information");
});

Deno.test("a device type newer than dmidecode has a label in queries alone", () => {
  const bytes = record(10, 6, { 4: 0x92 });
  assertEquals(fieldsOf(bytes).devices[0].type, "GPU Controller");
  assertEquals(linesOf(bytes)[1], "\tType: <OUT OF SPEC>");
});
