// Random structures and tables.

import fc from "fast-check";
import { allLayouts } from "../../lib/source/layouts.ts";
import { dump, record } from "../support/builder.ts";

const MAKES = [
  ["HP", "ProLiant DL380 G7"],
  ["HP", "ProLiant DL380 Gen9"],
  ["HPE", "ProLiant DL360 Gen10"],
  ["HPE", "ProLiant DL380 Gen11"],
  ["Dell Inc.", "PowerEdge"],
  ["LENOVO", "ThinkPad"],
  ["Acer", "Aspire"],
];

/** Small numbers and sentinels reach far more branches than even bytes do. */
export const byte = fc.oneof(
  { weight: 4, arbitrary: fc.nat(6) },
  { weight: 2, arbitrary: fc.nat(255) },
  { weight: 1, arbitrary: fc.constantFrom(0, 0x7f, 0x80, 0xfe, 0xff) },
);

export const printableString = fc.stringMatching(/^[ -~]{1,20}$/);

const TROUBLE = [
  ..."\"'\\\n\r\t,=<&#:-{\x1b\x7f\x85\u2028\ufffe😀",
  ..."]]> $(id) NO null 0012 --- __proto__".split(" "),
];

export const hostileString = fc.oneof(
  fc.array(fc.constantFrom(...TROUBLE), { minLength: 1, maxLength: 4 }).map((s) => s.join("")),
  fc.uint8Array({ min: 1, minLength: 1, maxLength: 8 }),
  printableString,
);

export const decodedType = fc.constantFrom(
  ...new Set(allLayouts().map(({ type }) => type).filter((type) => type !== 127)),
);

/** Handles are as small as most bytes, so that links lead somewhere. */
export function randomRecord(string, type = decodedType) {
  return fc.record({
    type,
    handle: fc.tuple(fc.nat(3), fc.nat(1)).map(([low, high]) => low | high << 8),
    body: fc.array(byte, { maxLength: 120, size: "max" }),
    strings: fc.array(string, { maxLength: 6 }),
  }).map(({ type, body, ...options }) => record(type, 4 + body.length, { 4: body }, options));
}

/** A dump whose first structure names a vendor, with these records after it. */
export function tableWith(records) {
  return fc.record({
    records,
    make: fc.constantFrom(...MAKES),
    version: fc.constantFrom([2, 3], [2, 7], [3, 3, 0], [3, 7, 0]),
  }).map(({ records, make, version }) => {
    const system = record(1, 8, { 4: make[0], 5: make[1] }, { handle: 0xfffd });
    return dump([system, ...records], { version });
  });
}
