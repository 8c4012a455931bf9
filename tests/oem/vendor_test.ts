import { assertEquals } from "@std/assert";
import { layoutOf } from "../../lib/source/layouts.ts";
import { Structure } from "../../lib/table/structure.ts";
import { dword, record } from "../support/builder.ts";
import { valueOf } from "../../lib/codec/mod.ts";
import { machine, proliant, system } from "./machines.ts";

const UNDECODED = "OEM-specific Type";
const TYPE_212 = record(212, 0x18);

Deno.test("the manufacturer decides what a type number means", () => {
  const cases = [
    ["Dell Inc.", "X", "Dell Indexed I/O Access"],
    ["Dell Computer Corporation  ", "X", "Dell Indexed I/O Access"],
    ["Hewlett-Packard", "ProLiant DL1 G5", "HP 64-bit CRU Information"],
    ["Hewlett Packard Enterprise", "Apollo Gen8", "HPE 64-bit CRU Information"],
    [" Dell Inc.", "X", UNDECODED],
    ["DELL INC.", "X", UNDECODED],
    ["Dell Inc.\t", "X", UNDECODED],
    ["constructor", "X", UNDECODED],
    ["HP", "EliteBook", UNDECODED],
    ["HP", "Proliant DL1", UNDECODED],
    ["HP", 9, UNDECODED],
  ];
  for (const [manufacturer, product, title] of cases) {
    assertEquals(machine(system(manufacturer, product)).title(TYPE_212), title, manufacturer);
  }
  assertEquals(machine().title(TYPE_212), UNDECODED);
  assertEquals(machine(record(1, 5, { 4: "Dell Inc." })).title(TYPE_212), UNDECODED);
});

Deno.test("the last known vendor counts, with the last product name", () => {
  const later = system("Other", "ProLiant DL1 G7");
  assertEquals(
    machine(system("Acer"), system("HP"), later).title(TYPE_212),
    "HP 64-bit CRU Information",
  );
});

Deno.test("string number 0 names the vendor by the first string", () => {
  const unnumbered = record(1, 8, {}, { strings: ["Dell Inc."] });
  assertEquals(machine(unnumbered).title(TYPE_212), "Dell Indexed I/O Access");
});

Deno.test("HPE's records are decoded only in their generations", () => {
  const generations = ["G6", "G7", "Gen8", "Gen9", "Gen10", "Gen10 Plus", "Gen11", "Gen12"];
  const span = (type) => {
    const found = generations.filter((name) => proliant(name).title(record(type, 4)) !== UNDECODED);
    return `${found[0]} to ${found.at(-1)}`;
  };
  const expected = {
    "G6 to G7": [221],
    "G6 to Gen8": [212],
    "G6 to Gen10 Plus": [236],
    "G6 to Gen12": [194, 195, 197, 204, 209, 211, 219, 224, 226, 229, 230, 233, 240, 244, 245],
    "Gen8 to Gen12": [216],
    "Gen9 to Gen12": [193, 199, 202, 203, 232, 237, 238, 239],
    "Gen10 to Gen12": [242],
  };
  for (const [wanted, types] of Object.entries(expected)) {
    for (const type of types) assertEquals(span(type), wanted, `type ${type}`);
  }
});

Deno.test("a product name without a generation is old from HP and new from HPE", () => {
  const decodes = (vendor, type) =>
    machine(system(vendor, "Synergy 480")).title(record(type, 4)) !== UNDECODED;
  assertEquals([decodes("HP", 221), decodes("HP", 242)], [true, false]);
  assertEquals([decodes("HPE", 221), decodes("HPE", 242), decodes("HPE", 236)], [
    false,
    true,
    true,
  ]);
});

Deno.test("a source without the system's bytes states the vendor and the processors", () => {
  const context = {
    version: { major: 3, minor: 3 },
    quirks: true,
    structuresOf: () => [],
    stated: { manufacturer: "HPE", product: "ProLiant DL1 Gen10", processorFamilies: [0x02, 0x6b] },
  };
  const bytes = record(199, 16, { 12: dword(0x8310) });
  const s = new Structure(context, bytes, 0, bytes.length);
  const fields = layoutOf(s).fields();
  const [patch] = valueOf(fields, "patches", s);
  assertEquals(
    valueOf(fields.patches.codec.entries.fields, "signature", patch),
    "Family 23, Model 49, Stepping 0",
  );
});
