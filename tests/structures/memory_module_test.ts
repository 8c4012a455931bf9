import { assertEquals, assertObjectMatch } from "@std/assert";
import { record, word } from "../support/builder.ts";
import { fieldsFromText, fieldsOf } from "../support/decode.ts";

const MiB = 2 ** 20;

Deno.test("a controller's sizes are powers of two, and its last field follows its modules", () => {
  const bytes = record(5, 0x14, {
    0x04: 6,
    0x08: 10,
    0x0d: 0x02,
    0x0e: [2, ...word(6), ...word(7), 0x08],
  });
  for (const read of [fieldsOf, fieldsFromText]) {
    assertObjectMatch(read(bytes), {
      error_detecting_method: "64-bit ECC",
      max_module_size: 1024 * MiB,
      max_total_size: 2048 * MiB,
      module_voltages: { v3_3: true, v5_0: false },
      slot_count: 2,
      modules: [6, 7],
      enabled_error_correcting_capabilities: { single_bit: true, none: false },
    });
  }
});

Deno.test("a module's size byte holds a power of two, a special case and the bank count", () => {
  const sizeOf = (read) => (code) => read(record(6, 0x0c, { 0x09: code })).installed_size;
  for (const read of [fieldsOf, fieldsFromText]) {
    assertEquals([0x89, 0x7d, 0x7e, 0x7f].map(sizeOf(read)), [512 * MiB, null, 0, 0]);
    assertObjectMatch(read(record(6, 0x0c, { 0x05: 0x2f, 0x09: 0x89, 0x0a: 0x7f, 0x0b: 0x07 })), {
      bank_connections: [2],
      installed_double_bank: true,
      enabled_double_bank: null,
      error_status: "See Event Log",
    });
  }
  assertEquals(sizeOf(fieldsOf)(0x6b), null);
});
