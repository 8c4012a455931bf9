import { assert, assertEquals, assertMatch, assertStrictEquals, assertThrows } from "@std/assert";
import { InputError } from "../../lib/errors.ts";
import { layoutOf } from "../../lib/source/layouts.ts";
import { Structure } from "../../lib/table/structure.ts";
import { dump, record, word } from "../support/builder.ts";
import { answer, dmiq, fileWith } from "../support/command.ts";
import { laptop, server } from "../support/machines.ts";
import { codesOf, compare, firstOf, inventoryOf, read, textOf, valuesOf } from "./support.ts";

const WHOLE = textOf(server(), { release: "3.6" });

Deno.test("text gives the values of the bytes, and its lines in 3.7's wording", () => {
  const [bytes, saved, current] = [inventoryOf(server()), read(WHOLE), read(textOf(server()))];
  assertEquals(saved.entries().length, bytes.entries().length);
  saved.entries().forEach((entry, i) => {
    assertEquals(compare(bytes.entries()[i], entry).wrong, []);
    assertEquals(entry.lines, current.entries()[i].lines);
  });
  assertEquals([saved.complete, saved.warnings, saved.table], [true, [], null]);
  assertStrictEquals(saved.entriesOf(17)[0], saved.entries().find(({ type }) => type === 17));
  assertStrictEquals(saved.entriesOf(17), saved.entriesOf(17));
});

Deno.test("queries on text are typed, and follow links", async () => {
  const file = fileWith(WHOLE);
  assertEquals(await answer("memory.total", file), 128 * 2 ** 30);
  assertEquals(await answer("memory.devices[0].array.max_capacity", file), 2 ** 40);
});

Deno.test("a version with a colon comes through whole", () => {
  assertEquals(firstOf(textOf(dump([record(1, 8, { 6: "REV:1.20A" })])), 1).version, "REV:1.20A");
});

Deno.test("32 GB and 32 GiB are the same size", () => {
  for (const size of ["32 GB", "32 GiB", "32768 MB"]) {
    assertEquals(firstOf(`Memory Device\n\tSize: ${size}\n`, 17).size, 32 * 2 ** 30);
  }
});

Deno.test("a serial of digits stays text", () => {
  assertEquals(firstOf(textOf(dump([record(1, 8, { 7: "0012345" })])), 1).serial, "0012345");
});

Deno.test("records with one handle, two of type 0 and two baseboards are all kept", () => {
  const twice = [record(0, 0x12, { 4: "A" }), record(2, 8, { 4: "B" })].flatMap((r) => [r, r]);
  for (const version of [[2, 7], [3, 3, 0]]) {
    const saved = read(textOf(dump(twice, { version })));
    assertEquals(saved.entries().map(({ type }) => type), [0, 0, 2, 2, 127]);
  }
});

Deno.test("lines that are not understood give null and one warning", () => {
  const text = WHOLE.replaceAll("Size: 32 GB", "Size: lots").replace("\tRank: 2", "\tColour: red");
  const first = text.split("\n").indexOf("\tSize: lots") + 1;
  assertEquals(firstOf(text, 17).size, undefined);
  assertEquals(codesOf(read(text)), ["unread-lines"]);
  assertMatch(
    read(text).warnings[0].message,
    RegExp(`^9 lines .* line ${first} "Size: lots", .* 6 more$`),
  );
});

Deno.test("a value that an anonymiser withheld is null, with no warning", () => {
  const text = WHOLE.replace(/UUID: .*/, "UUID: --");
  assertEquals([firstOf(text, 1).uuid, read(text).warnings], [undefined, []]);
});

Deno.test("-u output is the table itself", () => {
  const overlong = record(34, 0x10, { 4: 1, 0x0b: [76, 77, 55, 56, 45] }, { strings: ["1"] });
  const strings = record(11, 5, { 4: 3 }, { strings: ["41 00", "  ", "x\x01".repeat(20)] });
  for (const table of [server(), dump([overlong, strings])]) {
    const saved = read(textOf(table, { raw: true }));
    assertEquals(saved.table.bytes, inventoryOf(table).table.bytes);
    assertStrictEquals(saved.entries()[0], saved.table.structures()[0]);
    assertEquals(saved.warnings, []);
  }
});

Deno.test("--dump-bin converts -u output, and refuses plain text", async () => {
  const convert = (text) => dmiq(["--from-dump", fileWith(text), "--dump-bin", "-"]);
  const { bytes } = await convert(textOf(laptop(), { raw: true }));
  assertEquals(await answer("system.serial", bytes), "EXNB5520");
  assertEquals((await convert(WHOLE)).status, 3);
});

const HEX_BLOCK = `Handle 0x2900, DMI type 41, 11 bytes
Unknown Type
\tHeader and Data:
\t\t29 0B 00 29 01 85 01 00 00 04 00
\tStrings:
\t\tEmbedded NIC 1

`;

Deno.test("a type that an old release printed in hex is decoded from its bytes", () => {
  assert(read(HEX_BLOCK).entries()[0] instanceof Structure);
  assertEquals(firstOf(HEX_BLOCK, 41).bus_address, "0000:04:00.0");
  assertEquals(read(HEX_BLOCK).table, null);
});

Deno.test("a hex block that does not add up is not believed", () => {
  for (const [was, now] of [[" 04 00\n", "\n"], ["29 0B", "28 0B"], ["85", "8x"]]) {
    const text = HEX_BLOCK.replace(was, now);
    assertEquals(firstOf(text, 41), {});
    assertEquals(codesOf(read(text)), ["unread-lines"]);
  }
});

Deno.test("vendor records are read from their lines, or from their hex", () => {
  const system = record(1, 8, { 4: "HP", 5: "ProLiant DL380 G7" });
  const nics = record(209, 20, { 4: [0, 3, 2, 0, 0, 0, 0, 1] }, { handle: 0xd100 });
  const table = dump([system, nics]);
  const right = inventoryOf(table).entriesOf(209)[0];
  const inHex = textOf(table, { types: [1] }) +
    textOf(table, { types: [209], raw: true }).replace("\tHeader", "OEM-specific Type\n$&");
  for (const text of [textOf(table), textOf(table, { quiet: true }), inHex]) {
    const [saved] = read(text).entriesOf(209);
    assertStrictEquals(layoutOf(saved), layoutOf(right));
    assertEquals(valuesOf(saved), valuesOf(right));
    assert(Object.values(valuesOf(saved)).includes("02:00:00:00:00:01"));
  }
});

Deno.test("types 10 and 40 are one record under several titles", () => {
  const devices = record(10, 8, { 4: 0x83, 5: "Video", 6: 0x85, 7: "LAN" });
  const notes = record(40, 17, { 4: [2, 6, ...word(1), 5, 0, 1, 6, ...word(2), 5, 0, 2] });
  const text = textOf(dump([devices, notes]));
  for (const variant of [text, text.replace(/Device \d /g, "Device ")]) {
    assertEquals(read(variant).entries().length, 3);
    assertEquals(firstOf(variant, 10)["devices[1].description"], "LAN");
    assertEquals(firstOf(variant, 40)["entries[1].value"], 2);
  }
});

Deno.test("other text is not taken for dmidecode's", () => {
  const others = [
    "",
    "Handle with care\n",
    "Install dmidecode 3.3 first.\n",
    "System Information\n   Time of this report: noon\n",
    "Processor\n\tVersion: 7\n",
  ];
  for (const text of others) assertEquals(read(text), null);
});

Deno.test("a run that failed is an error that gives dmidecode's reason", () => {
  const text = "# dmidecode 3.3\nScanning /dev/mem for entry point.\n/dev/mem: Permission denied\n";
  assertThrows(() => read(text), InputError, 'line 3: "/dev/mem: Permission denied"');
  assertThrows(() => read(textOf(laptop(), { types: [39] })), InputError, "holds no record");
});

Deno.test("without headers, HP's record of one port is told from its list of ports", () => {
  const system = record(1, 8, { 4: "HP", 5: "ProLiant DL380 Gen9" });
  const port = (n) => record(233, 40, { 6: [2, n, 2, 0, 0, 0, 0, n] }, { handle: 0xe900 + n });
  const list = record(209, 20, { 4: [0, 3, 2, 0, 0, 0, 0, 1] });
  const saved = read(textOf(dump([system, port(1), port(2), list]), { quiet: true }));
  assertEquals(saved.entries().map(({ type }) => type), [1, 233, 233, 209]);
  assertEquals(valuesOf(saved.entriesOf(233)[1]).mac_address, "02:00:00:00:00:02");
});

Deno.test("without the ID line, a processor's swapped registers give no signature or flags", () => {
  const [eax, edx] = [[0xa6, 0x06, 0x06, 0x00], [0xff, 0xfb, 0xeb, 0xbf]];
  const quiet = (id) => {
    const table = dump([record(4, 0x1a, { 4: "CPU", 6: 0xb3, 8: id })]);
    const values = firstOf(textOf(table, { quiet: true }), 4);
    return [values["signature.model"], values["flags.fpu"]];
  };
  assertEquals(quiet([...eax, ...edx]), [106, true]);
  assertEquals(quiet([...edx, ...eax]), [undefined, undefined]);
});
