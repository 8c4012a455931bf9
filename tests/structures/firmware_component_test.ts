import { assertEquals } from "@std/assert";
import { qword, record, word } from "../support/builder.ts";
import { fieldsFromText, fieldsOf, linesOf } from "../support/decode.ts";

Deno.test("a firmware component has a date, a size, flags and links", () => {
  const bytes = record(45, 0x1c, {
    4: "BMC",
    5: "2.10",
    6: 1,
    9: "2021-05-15T04:14:33+06:00",
    0x0c: qword(32 * 2 ** 20),
    0x14: [1, 0, 4, 2, ...word(0x2b00), ...word(0x0900)],
  });
  const expected = {
    name: "BMC",
    version: "2.10",
    version_format: "Major.Minor",
    id: null,
    id_format: "Free-form",
    release_date: "2021-05-15",
    release_date_text: "2021-05-15T04:14:33+06:00",
    manufacturer: null,
    lowest_supported_version: null,
    image_size: 32 * 2 ** 20,
    characteristics: { updatable: true, write_protect: false },
    state: "Enabled",
    associated_components: [0x2b00, 0x0900],
  };
  assertEquals(fieldsOf(bytes), expected);
  assertEquals(fieldsFromText(bytes), { ...expected, version_format: null, id_format: null });
  assertEquals(linesOf(bytes, { quiet: true }).at(-1), "\tState: Enabled");
});

Deno.test("a firmware component too short for dmidecode still has its values", () => {
  const bytes = record(45, 0x17, { 4: "BIOS", 0x0c: qword(-1) });
  const { name, image_size, associated_components } = fieldsOf(bytes);
  assertEquals([name, image_size, associated_components], ["BIOS", null, []]);
  assertEquals(linesOf(bytes), ["Firmware Inventory Information"]);
});
