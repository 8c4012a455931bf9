import { assertEquals } from "@std/assert";
import { dword, qword, record } from "../support/builder.ts";
import { fieldsFromText, fieldsOf } from "../support/decode.ts";

Deno.test("a 32-bit memory error has null for each unknown", () => {
  const unknown = dword(0x80000000);
  const bytes = record(18, 0x17, { 0x04: [3, 2, 2], 0x0b: unknown, 0x0f: dword(0), 0x13: unknown });
  assertEquals(fieldsOf(bytes), {
    type: "OK",
    granularity: "Unknown",
    operation: "Unknown",
    vendor_syndrome: null,
    array_address: null,
    device_address: 0,
    resolution: null,
  });
  assertEquals(fieldsFromText(bytes), fieldsOf(bytes));
});

Deno.test("a 64-bit memory error has the same fields, with exact addresses", () => {
  const bytes = record(33, 0x1f, {
    0x04: [6, 3, 4],
    0x07: dword(0xa5),
    0x0b: qword(2n ** 63n + 1n),
    0x13: qword(2n ** 63n),
    0x1b: dword(64),
  });
  assertEquals(fieldsOf(bytes), {
    type: "Single-bit Error",
    granularity: "Device Level",
    operation: "Write",
    vendor_syndrome: 0xa5,
    array_address: 2n ** 63n + 1n,
    device_address: null,
    resolution: 64,
  });
  assertEquals(fieldsFromText(bytes), fieldsOf(bytes));
});
