import { assertEquals, assertObjectMatch } from "@std/assert";
import { record, word } from "../support/builder.ts";
import { fieldsFromText, fieldsOf, linesOf } from "../support/decode.ts";

const rack = record(3, 0x1e, {
  0x05: 0x97,
  0x11: 0xff,
  0x12: 2,
  0x13: [2, 3, 0xa7, 1, 2, 0x03, 4, 4],
  0x1b: "SKU-9",
  0x1c: [1, 2],
});

Deno.test("the fields after the contained elements move with them", () => {
  for (const read of [fieldsOf, fieldsFromText]) {
    assertObjectMatch(read(rack, { version: [3, 9] }), {
      type: "Rack Mount Chassis",
      lock: true,
      height: null,
      power_cord_count: 2,
      contained_elements: [
        { type: "Power Supply", min_count: 1, max_count: 2 },
        { type: "Server Blade", min_count: 4, max_count: 4 },
      ],
      sku: "SKU-9",
      rack_type: "OU",
      rack_height: 2,
    });
  }
});

Deno.test("padding before SMBIOS 3.9 is not taken for the rack fields", () => {
  assertObjectMatch(fieldsOf(rack, { version: [3, 8] }), { rack_type: null, rack_height: null });
});

Deno.test("before SMBIOS 2.7 the SKU is a value but not a line", () => {
  assertEquals(fieldsOf(rack, { version: [2, 6] }).sku, "SKU-9");
  assertEquals(linesOf(rack, { version: [2, 6] }).at(-1), "\t\tServer Blade (4)");
});

Deno.test("an element count that passes the length gives what fits", () => {
  const fields = fieldsOf(record(3, 0x19, { 0x13: [200, 3, 0x03, 1, 2] }));
  assertEquals([fields.contained_elements.length, fields.sku], [1, null]);
});

Deno.test("a board links to its chassis and its parts", () => {
  const board = (count) =>
    record(2, 0x13, {
      0x09: 0x09,
      0x0b: word(0x300),
      0x0d: 0x0a,
      0x0e: [count, ...word(0x400), ...word(0x1000)],
    });
  for (const read of [fieldsOf, fieldsFromText]) {
    assertObjectMatch(read(board(2)), {
      features: { hosting: true, removable: false, replaceable: true },
      chassis: 0x300,
      type: "Motherboard",
      contained_objects: [0x400, 0x1000],
    });
  }
  assertEquals(fieldsOf(board(9)).contained_objects, [0x400, 0x1000]);
  assertEquals(linesOf(board(9)).at(-1), "\tType: Motherboard");
  assertEquals(fieldsOf(record(2, 8)).contained_objects, []);
});
