import { assertEquals } from "@std/assert";
import { record, word } from "../support/builder.ts";
import { fieldsFromText, fieldsOf, linesOf } from "../support/decode.ts";

const SWITCHING_CRITICAL_WIDE = 4 << 10 | 5 << 7 | 5 << 3;

Deno.test("a power supply's characteristics split into fields, also from text", () => {
  const bytes = record(39, 0x16, {
    4: 2,
    5: "Left bay",
    8: "0012345",
    0x0c: word(1100),
    0x0e: word(SWITCHING_CRITICAL_WIDE | 0b111),
    0x10: [...word(0x1a00), ...word(0xffff), ...word(0x1d00)],
  });
  const expected = {
    power_unit_group: 2,
    location: "Left bay",
    name: null,
    manufacturer: null,
    serial: "0012345",
    asset_tag: null,
    part_number: null,
    revision: null,
    max_power_capacity: 1100,
    present: true,
    status: "Critical",
    type: "Switching",
    input_voltage_range_switching: "Wide Range",
    plugged: false,
    hot_replaceable: true,
    input_voltage_probe: 0x1a00,
    cooling_device: null,
    input_current_probe: 0x1d00,
  };
  assertEquals(fieldsOf(bytes), expected);
  assertEquals(fieldsFromText(bytes), expected);
  assertEquals(linesOf(bytes, { quiet: true }).at(-1), "\tHot Replaceable: Yes");
});

Deno.test("an empty bay has no status, and sentinels are null", () => {
  const bytes = record(39, 0x10, { 0x0c: word(0x8000), 0x0e: word(SWITCHING_CRITICAL_WIDE) });
  for (const f of [fieldsOf(bytes), fieldsFromText(bytes)]) {
    assertEquals(
      [f.present, f.status, f.max_power_capacity, f.power_unit_group, f.cooling_device],
      [false, null, null, null, null],
    );
  }
});
