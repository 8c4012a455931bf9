import { assertEquals } from "@std/assert";
import { record, word } from "../support/builder.ts";
import { fieldsFromText, fieldsOf, linesOf } from "../support/decode.ts";

const packed = (year, month, day) => word(year - 1980 << 9 | month << 5 | day);
const SBDS = { 0x10: word(0x0a1b), 0x12: packed(2021, 11, 30), 0x14: "LiP", 0x15: 10 };

function assertFields(bytes, expected) {
  for (const fields of [fieldsOf(bytes), fieldsFromText(bytes)]) {
    for (const name in expected) assertEquals(fields[name], expected[name], name);
  }
}

Deno.test("a Smart Battery gives its date, serial and chemistry in the SBDS fields", () => {
  assertFields(record(22, 0x1a, { 0x09: 2, 0x0a: word(5700), 0x0f: 0xff, ...SBDS }), {
    manufacture_date: "2021-11-30",
    manufacture_date_text: null,
    serial: "0A1B",
    sbds_serial: 0x0a1b,
    chemistry: "Unknown",
    sbds_chemistry: "LiP",
    design_capacity: 57000,
    design_voltage: null,
    max_error: null,
  });
});

Deno.test("a battery's own strings put the SBDS fields out of use", () => {
  assertFields(record(22, 0x1a, { 0x06: "02/03/2019", 0x07: "0042", 0x09: 6, ...SBDS }), {
    manufacture_date: "2019-02-03",
    serial: "0042",
    chemistry: "Lithium Ion",
    sbds_serial: null,
    sbds_manufacture_date: null,
    sbds_chemistry: null,
  });
});

Deno.test("what is no date is null, though it is printed", () => {
  assertFields(record(22, 0x1a, { 0x06: "soon", ...SBDS }), {
    manufacture_date: null,
    manufacture_date_text: "soon",
  });
  const february30 = record(22, 0x1a, { 0x12: packed(2020, 2, 30) });
  assertFields(february30, { manufacture_date: null });
  assertEquals(linesOf(february30).at(-2), "\tSBDS Manufacture Date: 2020-02-30");
});

Deno.test("the capacity needs no multiplier in a short record, and is unknown with one of 0", () => {
  assertFields(record(22, 0x10, { 0x0a: word(4000) }), { design_capacity: 4000, serial: null });
  assertFields(record(22, 0x1a, { 0x0a: word(4000) }), { design_capacity: null });
});
