import { assertEquals, assertObjectMatch } from "@std/assert";
import { record, word } from "../support/builder.ts";
import { fieldsFromText, fieldsOf, linesOf } from "../support/decode.ts";

const bios = (fields, length = 0x1a) => record(0, length, fields);

Deno.test("firmware fields are typed, from bytes and from text", () => {
  const bytes = bios({
    0x04: "Acme",
    0x05: "REV:1.20A",
    0x06: word(0xe800),
    0x08: "03/09/21",
    0x09: 0x7f,
    0x0a: 0x80,
    0x13: 0x08,
    0x14: [2, 10, 0xff, 0xff],
  });
  for (const fields of [fieldsOf(bytes), fieldsFromText(bytes)]) {
    assertObjectMatch(fields, {
      vendor: "Acme",
      version: "REV:1.20A",
      release_date: "2021-03-09",
      release_date_text: "03/09/21",
      address: 0xe8000,
      runtime_size: 96 * 1024,
      rom_size: 8 * 2 ** 20,
      revision: "2.10",
      embedded_controller_revision: null,
      characteristics: { pci: true, isa: false, uefi: true },
    });
  }
});

Deno.test("ROM size FF means the extended size, where there is one", () => {
  const sizeOf = (extended) => fieldsOf(bios({ 0x09: 0xff, 0x18: word(extended) })).rom_size;
  assertEquals([0x20, 0x4030, 0x8001, 0].map(sizeOf), [32 * 2 ** 20, 48 * 2 ** 30, null, null]);
  assertEquals(fieldsOf(bios({ 0x09: 0xff }, 0x18)).rom_size, 16 * 2 ** 20);
});

Deno.test("segment 0 is no address", () => {
  assertObjectMatch(fieldsOf(bios({})), { address: null, runtime_size: null });
});

Deno.test("characteristics that the table cannot tell are null, not false", () => {
  for (const read of [fieldsOf, fieldsFromText]) {
    assertObjectMatch(read(bios({ 0x12: 1 }, 0x13)).characteristics, { acpi: true, uefi: null });
    assertObjectMatch(read(bios({ 0x0a: 0x88, 0x13: 0x10 })).characteristics, {
      not_supported: true,
      pci: null,
      virtual_machine: true,
      uefi: false,
    });
  }
});

Deno.test("a revision with minor number 255 is a value, though dmidecode hides it", () => {
  const bytes = bios({ 0x14: [3, 0xff, 0xff, 0xff] });
  assertEquals(fieldsOf(bytes).revision, "3.255");
  assertEquals(linesOf(bytes).filter((line) => line.includes("Revision")), []);
});
