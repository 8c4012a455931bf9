import { assertEquals } from "@std/assert";
import { recordLines } from "../../lib/output/dmidecode/record.ts";
import { Table } from "../../lib/table/table.ts";
import { concat, dword, END, record, word } from "../support/builder.ts";
import { fieldsFromText, fieldsOf, linesOf } from "../support/decode.ts";

const overlong = record(34, 0x10, {
  4: [1, 4, ...dword(0x290), 3, ...new TextEncoder().encode("Senso")],
}, { strings: ["rs"] });

Deno.test("a management device of length 0x10 with a printable tail is read as 0x0B", () => {
  assertEquals(fieldsOf(overlong), {
    description: "Sensors",
    type: "LM78",
    address: 0x290,
    address_type: "I/O Port",
  });
  assertEquals(fieldsOf(overlong, { quirks: false }).description, "rs");
  assertEquals(fieldsOf(record(34, 0x10, { 4: "Whole" })).description, "Whole");
});

Deno.test("the corrected length is reported, except in quiet mode", () => {
  function complaints(bytes, quiet) {
    const [s] = new Table(concat(bytes, END), { version: { major: 3, minor: 3 } }).structures();
    const said = [];
    recordLines(s, { quiet, counters: new Map(), complain: (message) => said.push(message) });
    return said;
  }
  assertEquals(complaints(overlong, false), ["Invalid entry length (16). Fixed up to 11."]);
  assertEquals(complaints(overlong, true), []);
  assertEquals(complaints(record(34, 0x10), false), []);
});

Deno.test("a management component links a chip, a probe and perhaps thresholds", () => {
  const bytes = record(35, 11, { 4: "Fan", 5: [0x2200, 0x1b00, 0xffff].flatMap(word) });
  const expected = { description: "Fan", device: 0x2200, component: 0x1b00, threshold: null };
  assertEquals(fieldsOf(bytes), expected);
  assertEquals(fieldsFromText(bytes), expected);
  assertEquals(linesOf(bytes, { quiet: true }).slice(1), ["\tDescription: Fan"]);
});

Deno.test("thresholds are signed, and null when unavailable", () => {
  const bytes = record(36, 16, { 4: [-50, 700, 0x8000, 850, 0, 0x7fff].flatMap(word) });
  assertEquals(Object.values(fieldsOf(bytes)), [-50, 700, null, 850, 0, 32767]);
  assertEquals(fieldsFromText(bytes), fieldsOf(bytes));
});

Deno.test("remote access tells its two directions apart", () => {
  assertEquals(fieldsOf(record(30, 6, { 4: "Acme", 5: 2 })), {
    manufacturer: "Acme",
    inbound_enabled: false,
    outbound_enabled: true,
  });
});
