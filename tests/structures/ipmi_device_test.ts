import { assertEquals } from "@std/assert";
import { qword, record } from "../support/builder.ts";
import { fieldsFromText, fieldsOf } from "../support/decode.ts";

Deno.test("an IPMI base address takes its lowest bit from the modifier", () => {
  for (const [modifier, address] of [[0x4a, 0xca2], [0x5a, 0xca3]]) {
    const bytes = record(38, 0x12, {
      4: [1, 0x15, 0x20, 0xff],
      8: qword(0xca3),
      16: [modifier, 9],
    });
    const expected = {
      interface_type: "KCS (Keyboard Control Style)",
      specification_version: "1.5",
      i2c_target_address: 0x10,
      nv_storage_device_address: null,
      base_address: address,
      address_space: "I/O",
      register_spacing: "32-bit Boundaries",
      interrupt_polarity: "Active High",
      interrupt_trigger_mode: "Edge",
      interrupt_number: 9,
    };
    assertEquals(fieldsOf(bytes), expected);
    assertEquals(fieldsFromText(bytes), expected);
  }
});

Deno.test("a memory-mapped IPMI address keeps all 64 bits", () => {
  const bytes = record(38, 0x10, { 4: 3, 7: 5, 8: qword(0xf000000000000002n) });
  for (const f of [fieldsOf(bytes), fieldsFromText(bytes)]) {
    assertEquals(
      [f.base_address, f.address_space, f.nv_storage_device_address, f.register_spacing],
      [0xf000000000000002n, "Memory-mapped", 5, null],
    );
  }
});

Deno.test("SSIF has a 7-bit address and no registers", () => {
  const bytes = record(38, 0x12, { 4: 4, 8: 0x21, 16: 0x5b });
  for (const f of [fieldsOf(bytes), fieldsFromText(bytes)]) {
    assertEquals(
      [f.base_address, f.address_space, f.register_spacing, f.interrupt_polarity],
      [0x10, "SMBus", null, null],
    );
  }
});
