import { assertEquals } from "@std/assert";
import { record } from "../support/builder.ts";
import { fieldsFromText, fieldsOf } from "../support/decode.ts";

const tpm = (major, characteristics = 0) =>
  record(43, 0x1f, { 4: [0x49, 0x46, 0x58, 0, major, 0, 1, 2, 3, 4], 0x13: characteristics });

Deno.test("a TPM's firmware version depends on its family", () => {
  for (const decode of [fieldsOf, fieldsFromText]) {
    const versions = [1, 2, 3].map((major) => decode(tpm(major)).firmware_version);
    assertEquals(versions, ["3.4", "1027.513", null]);
    assertEquals([decode(tpm(2)).vendor_id, decode(tpm(2)).specification_version], ["IFX", "2.0"]);
  }
  assertEquals(fieldsOf(tpm(3)).firmware_version_1, 0x04030201);
});

Deno.test("a TPM that reports no characteristics leaves them unknown", () => {
  for (const decode of [fieldsOf, fieldsFromText]) {
    assertEquals(Object.values(decode(tpm(2, 0x10)).characteristics), [false, false, true, false]);
    assertEquals(Object.values(decode(tpm(2, 0x14)).characteristics), [true, null, null, null]);
  }
});
