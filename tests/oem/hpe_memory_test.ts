import { assertEquals, assertObjectMatch } from "@std/assert";
import { dword, qword, record, word } from "../support/builder.ts";
import { proliant } from "./machines.ts";

const gen11 = proliant("Gen11");

Deno.test("a DIMM's location", () => {
  const bytes = record(202, 28, {
    4: word(0x1100),
    6: [0xff, 3, 0xff, 4],
    12: "DIMM 3",
    13: [1, 0, 5, 0xff],
    21: [0x80, 0x89],
    26: "P1",
    27: 2,
  });
  assertEquals(gen11.lines(bytes), [
    "Associated Memory Record: 0x1100",
    "Board Number: System Board",
    "DIMM Number: 3",
    "Logical DIMM Number: 4",
    "Device Name: DIMM 3",
    "Memory Controller Number: 1",
    "IE DIMM Number: 5",
    "Controller Manufacturer ID: Bank 1, Hex 0x89",
    "Part Number: P1",
    "DIMM Index: 2",
  ]);
  assertObjectMatch(gen11.fields(bytes), {
    memory_device: 0x1100,
    on_system_board: true,
    board_number: null,
    processor_number: null,
    channel_number: null,
    ie_dimm_number: 5,
  });
  assertEquals(gen11.fromText(bytes), gen11.fields(bytes));
  assertEquals(proliant("Gen12").fields(bytes).ie_dimm_number, null);
  assertObjectMatch(gen11.fromText(record(202, 9, { 6: 2 })), {
    on_system_board: false,
    board_number: 2,
  });
});

Deno.test("a DIMM's attributes count only where they are defined", () => {
  const dimm = (bits) => record(232, 36, { 6: dword(bits), 12: word(1200), 34: [2, 1] });
  assertObjectMatch(gen11.fields(dimm(0x2d)), {
    smart_memory: true,
    load_reduced: true,
    standard_memory: null,
    min_voltage: null,
    configured_voltage: 1200,
    configuration_error: false,
    training_error: true,
    encryption_status: "Encrypted",
  });
  assertEquals(gen11.fields(dimm(3)).smart_memory, null);
  assertEquals(gen11.lines(dimm(0x12), true), [
    "Attributes: 0x00000012",
    "\tHPE Smart Memory: Unknown",
    "\tHPE Standard Memory Installed: No",
    "Minimum Voltage: Unknown",
    "Configured Voltage: 1200 mV",
    "Map-Out Reason: 0x2",
    "\tConfiguration Error: No",
    "\tTraining Error: Yes",
    "Encryption Status: Encrypted",
  ]);
});

Deno.test("a DIMM's week of manufacture is in BCD", () => {
  for (
    const [stored, year, week] of [[[0x21, 0x09], 2021, 9], [[0, 0], null, null], [
      [0x2a, 1],
      null,
      null,
    ], [[0x21, 0x54], null, null]]
  ) {
    const bytes = record(237, 11, { 9: stored });
    assertObjectMatch(gen11.fields(bytes), { manufacture_year: year, manufacture_week: week });
    assertEquals(gen11.fromText(bytes), gen11.fields(bytes));
  }
  assertEquals(
    gen11.lines(record(237, 11, { 9: [0x2a, 1] })).at(-1),
    "DIMM Manufacture Date: 202a-W01",
  );
});

Deno.test("a DIMM region's text names only its lowest kind of persistence", () => {
  const bytes = record(244, 22, { 7: word(6), 9: qword(131072), 17: 5, 18: [...word(2), 6, 4] });
  assertObjectMatch(gen11.fields(bytes), {
    persistence: { volatile: false, byte_accessible: true, block_io: true },
    size: 128 * 2 ** 30,
    passphrase_enabled: true,
    interleave_dimm_count: 6,
    interleave_health: "New Goal",
  });
  assertEquals(gen11.fromText(bytes).persistence, {
    volatile: false,
    byte_accessible: true,
    block_io: null,
  });
  assertEquals(gen11.lines(record(244, 22), true), [
    "Region ID: 0",
    "Persistence Type: Reserved",
    "Size: 0 MiB",
    "Passphrase Enabled: No",
  ]);
});
