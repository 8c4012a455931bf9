import { assertEquals, assertObjectMatch } from "@std/assert";
import { dword, record, word } from "../support/builder.ts";
import { ascii, machine, system } from "./machines.ts";

const dell = machine(system("Dell Inc."));
const lenovo = machine(system("LENOVO"));

Deno.test("Dell BIOS flags print only at their full length", () => {
  assertEquals(dell.lines(record(177, 12, { 4: 2 })), ["ACPI WMI Supported: Yes"]);
  assertEquals(dell.lines(record(177, 11, { 4: 2 })), []);
  assertEquals(dell.fields(record(177, 12, { 4: 1 })), { acpi_wmi: false });
});

Deno.test("Dell hotkeys list every whole entry", () => {
  const bytes = record(178, 14, { 4: [...word(0x107), ...word(12), ...word(0x3b), ...word(32)] });
  const mappings = [{ scan_code: 0x107, key_code: 12 }, { scan_code: 0x3b, key_code: 32 }];
  assertEquals(dell.fields(bytes), { mappings });
  assertEquals(dell.fromText(bytes), { mappings });
  assertEquals(dell.lines(record(178, 7)), []);
});

Deno.test("Dell end marks are never tokens, though an early one is printed", () => {
  const entries = [[0x7d, 1, 2], [0xffff, 0, 0], [0x40, 0, 0]].flat().flatMap(word);
  const bytes = record(218, 29, { 4: word(0xb2), 6: 0x0d, 7: dword(0x80000001), 11: entries });
  const fields = {
    command_address: 0xb2,
    command_code: 0x0d,
    command_classes: 0x80000001,
    tokens: [{ id: 0x7d, location: 1, value: 2 }],
  };
  assertEquals(dell.fields(bytes), fields);
  assertEquals(dell.fromText(bytes), fields);
  assertEquals(dell.lines(bytes).slice(3), [
    "Tokens:",
    "\t0x007d (location 0x0001, value 0x0002)",
    "\t0xffff (location 0x0000, value 0x0000)",
  ]);
  assertEquals(dell.lines(record(218, 22)).length, 3);
});

Deno.test("Dell indexed I/O tokens carry their masks", () => {
  const bytes = record(212, 22, { 4: word(0x70), 8: 2, 12: [...word(0x5c), 0x78, 0xbf, 0x40] });
  assertObjectMatch(dell.fields(bytes), {
    index_port: 0x70,
    check_type: "CRC Checksum",
    tokens: [{ id: 0x5c, location: 0x78, and_mask: 0xbf, or_mask: 0x40 }],
  });
  assertEquals(dell.lines(record(212, 12, { 8: 4 }))[2], "Type: <OUT OF SPEC>");
});

Deno.test("Lenovo's records need their signatures", () => {
  const tvt = (length, name) => record(131, length, { 4: 1, 0x14: 0x80 }, { strings: [name] });
  const presence = (signature) => record(135, 10, { 4: ascii(signature), 9: 1 });
  assertEquals(lenovo.fields(tvt(0x16, "TVT-Enablement")), { version: 1, diagnostics: true });
  assertEquals(lenovo.fields(presence("TP\x07\x03\x01")), { fingerprint_reader: true });
  const others = [
    tvt(0x17, "TVT-Enablement"),
    tvt(0x16, "TVT"),
    presence("TP\x07\x02\x01"),
    record(135, 4),
    record(140, 15),
  ];
  for (const bytes of others) assertEquals(lenovo.title(bytes), "OEM-specific Type");
  assertEquals(dell.title(presence("TP\x07\x03\x01")), "OEM-specific Type");
});

Deno.test("a ThinkPad's controller has its version and date in the first two strings", () => {
  const controller = (...strings) =>
    record(140, 15, { 4: ascii("LENOVO\x0b\x07\x01") }, { strings });
  assertEquals(lenovo.fields(controller("X1HT01WW", "02/03/2021")), {
    version: "X1HT01WW",
    release_date: "2021-02-03",
    release_date_text: "02/03/2021",
  });
  assertEquals(lenovo.lines(controller("A")), ["Version ID: A", "Release Date: <BAD INDEX>"]);
  assertEquals(lenovo.fields(controller("A")).release_date, null);
});

Deno.test("Acer's communication button is split into its radios", () => {
  const bytes = record(170, 15, { 4: word(0x0841), 8: word(0x7f), 14: 3 });
  assertObjectMatch(machine(system("Acer")).fields(bytes), {
    wifi: true,
    mobile_3g: true,
    wimax: false,
    bluetooth: true,
    media_functions: 0x7f,
    communication_key: 3,
  });
});
