import { assertEquals, assertObjectMatch } from "@std/assert";
import { record, word } from "../support/builder.ts";
import { fieldsFromText, fieldsOf } from "../support/decode.ts";

const slot = (fields, length = 0x11) => record(9, length, { 0x05: 0xb6, ...fields });

Deno.test("bus and device/function of FF are no address", () => {
  for (const read of [fieldsOf, fieldsFromText]) {
    assertEquals(read(slot({ 0x0d: [0, 0, 0xff, 0xff] })).bus_address, null);
    assertEquals(read(slot({ 0x0d: [0xff, 0xff, 0xff, 0xff] })).bus_address, null);
    assertEquals(read(slot({ 0x0d: [1, 0, 0x3b, 0x0a] })).bus_address, "0001:3b:01.2");
  }
});

Deno.test("the fields after the peers move with them", () => {
  const bytes = slot({
    0x07: 4,
    0x09: 7,
    0x0b: [0x04, 0x0a],
    0x11: [8, 1, 0, 0, 0x3c, 0x08, 4],
    0x18: [3, 0x0d, ...word(1250), 4],
  }, 0x1d);
  for (const read of [fieldsOf, fieldsFromText]) {
    assertObjectMatch(read(bytes), {
      type: "PCI Express 3 x16",
      current_usage: "In Use",
      id: 7,
      characteristics: { provides_3v3: true, hot_plug: true, bifurcation: true, pme: false },
      base_data_bus_width: 8,
      peers: [{ bus_address: "0000:3c:01.0", data_bus_width: 4 }],
      pcie_generation: 3,
      physical_width: "16x or x16",
      pitch: 12.5,
      height: "Low-profile",
    });
  }
});

Deno.test("the slot's type decides what its ID means", () => {
  for (const read of [fieldsOf, fieldsFromText]) {
    assertObjectMatch(read(slot({ 0x05: 0x07, 0x09: [1, 2] })), {
      id: null,
      pc_card_adapter: 1,
      pc_card_socket: 2,
    });
    assertObjectMatch(read(slot({ 0x05: 0x03, 0x09: 5 })), { id: null, pc_card_adapter: null });
  }
  assertEquals(fieldsOf(slot({ 0x09: word(300) })).id, 300);
});

Deno.test("an EDSFF slot is named by its length", () => {
  const typeOf = (length) => fieldsFromText(slot({ 0x05: 0xc5, 0x08: length })).type;
  assertEquals([3, 4, 2].map(typeOf), ["EDSFF E1.S", "EDSFF E1.L", "EDSFF E1"]);
});

Deno.test("characteristics that are unknown or past the length are null", () => {
  for (const read of [fieldsOf, fieldsFromText]) {
    assertObjectMatch(read(slot({ 0x0b: 1 })).characteristics, { unknown: true, hot_plug: null });
    assertObjectMatch(read(slot({ 0x0b: 2 }, 0x0c)).characteristics, {
      provides_5v: true,
      cardbus: false,
      hot_plug: null,
    });
  }
});

Deno.test("a connector has an inside and an outside", () => {
  assertEquals(fieldsOf(record(8, 9, { 0x04: "J7", 0x05: 0xff, 0x07: 0x0b, 0x08: 0x1f })), {
    internal_designator: "J7",
    internal_type: "Other",
    external_designator: null,
    external_type: "RJ-45",
    port_type: "Network Port",
  });
});
