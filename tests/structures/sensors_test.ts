import { assertEquals } from "@std/assert";
import { record, word } from "../support/builder.ts";
import { fieldsFromText, fieldsOf, linesOf } from "../support/decode.ts";

const words = (...values) => values.flatMap(word);

Deno.test("probe readings are signed, and in the unit that is printed", () => {
  const bytes = record(26, 0x16, {
    0x04: "Negative rail",
    0x05: 3 << 5 | 10,
    0x06: words(-11400, -12600, 0x8001, 0x8000, 125),
    0x14: word(-12000),
  });
  assertEquals(fieldsOf(bytes), {
    description: "Negative rail",
    location: "Power Unit",
    status: "OK",
    max_value: -11.4,
    min_value: -12.6,
    resolution: 3276.9,
    tolerance: null,
    accuracy: 1.25,
    oem_defined: 0,
    nominal_value: -12,
  });
  assertEquals(fieldsFromText(bytes), fieldsOf(bytes));
});

Deno.test("each kind of probe has its own scales and locations", () => {
  const of = (type) => {
    const fields = fieldsOf(record(type, 0x14, { 0x05: 15, 0x06: words(1255, 0, 125) }));
    return [fields.location, fields.max_value, fields.resolution, fields.nominal_value];
  };
  assertEquals(of(28), ["Drive Back Plane", 125.5, 0.125, null]);
  assertEquals(of(29), ["0x0F", 1.255, 12.5, null]);
});

Deno.test("a passive cooler has no probe, group or speed", () => {
  const bytes = record(27, 0x0e, { 0x04: word(0xffff), 0x06: 5 << 5 | 0x11, 0x0c: word(0x8000) });
  assertEquals(fieldsOf(bytes), {
    temperature_probe: null,
    type: "Passive Cooling",
    status: "Critical",
    cooling_unit_group: null,
    oem_defined: 0,
    nominal_speed: null,
    description: null,
  });
  assertEquals(linesOf(bytes).slice(1), [
    "\tType: Passive Cooling",
    "\tStatus: Critical",
    "\tOEM-specific Information: 0x00000000",
    "\tNominal Speed: Unknown Or Non-rotating",
  ]);
});
