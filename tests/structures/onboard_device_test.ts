import { assertEquals } from "@std/assert";
import { record } from "../support/builder.ts";
import { fieldsFromText, fieldsOf } from "../support/decode.ts";

Deno.test("an onboard device has a kind, a state and a PCI address", () => {
  const bytes = record(41, 11, { 4: " LAN 1", 5: [0x85, 2, 1, 0, 0x3b, 0x1c << 3 | 2] });
  const expected = {
    reference_designation: "LAN 1",
    type: "Ethernet",
    enabled: true,
    type_instance: 2,
    bus_address: "0001:3b:1c.2",
  };
  assertEquals(fieldsOf(bytes), expected);
  assertEquals(fieldsFromText(bytes), expected);
});

Deno.test("an onboard device off the PCI bus has no address, and new kinds stay visible", () => {
  const device = (kind) => fieldsOf(record(41, 11, { 5: [kind, 1, 0, 0, 0xff, 0xff] }));
  assertEquals([device(0x12).type, device(0x2a).type], ["GPU Controller", "0x2A"]);
  assertEquals([device(0x12).enabled, device(0x12).bus_address], [false, null]);
});
