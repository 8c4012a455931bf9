// A query reads only some records, and what is remembered of one text never changes another's values.

import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { readWhole } from "../../lib/source/files.ts";
import { readContents } from "../../lib/source/input.ts";
import { dmiq, fileWith } from "../support/command.ts";
import { laptop, server } from "../support/machines.ts";
import { answersOf, codesOf, firstOf, read, textOf } from "./support.ts";

const WHOLE = textOf(server(), { release: "3.6" });
const DAMAGED = WHOLE.replace("Rank: 2", "Rank: two");
const LINE = DAMAGED.split("\n").indexOf("\tRank: two") + 1;

Deno.test("a query warns about the records that it reads, and --strict about all", async () => {
  const file = fileWith(DAMAGED);
  assertEquals((await dmiq(["bios.vendor", file])).err, "");
  for (const words of [["memory.devices.locator"], ["memory.devices | count"], ["-t", "0"]]) {
    assertStringIncludes((await dmiq([...words, file])).err, `line ${LINE} "Rank: two"`);
  }
  assertEquals((await dmiq(["--strict", "bios.vendor", file])).status, 3);
});

Deno.test("what may hide a lost record is reported whatever is read", () => {
  const cut = WHOLE.slice(0, WHOLE.indexOf("Rank: 2") + 3);
  const soFar = (text) => read(text).warningsSoFar().map(({ code }) => code);
  assertEquals(soFar(cut), ["cut-off", "cut-line"]);
  assertEquals(soFar(WHOLE.replace(/Handle .*\nMemory Device\n/, "")), ["unread-lines"]);
  assertEquals(soFar(WHOLE.replace(/Handle .*\nMemory Device\n/, "?\n")), ["unread-lines"]);
});

Deno.test("a damaged block of hex is reported when its type is read", () => {
  const saved = read(
    "Handle 0xD100, DMI type 209, 20 bytes\nOEM-specific Type\n" +
      "\tHeader and Data:\n\t\tD1 14 00 D1\n\n",
  );
  saved.entriesOf(209);
  assertMatch(saved.warningsSoFar()[0].message, /not understood/);
});

Deno.test("records that are found whole give what they give line by line", () => {
  const quoted = (text) => text.replace(/^(?=.*\n)/gm, ">");
  const odd = [
    WHOLE.replace(/\tAsset Tag: .*/g, "\t97946E993916094B  "),
    WHOLE.replace(/\tCharacteristics:\n(\t\t.*\n)+/g, "\tCharacteristics:\n\tMulticore\n"),
    WHOLE.replace("End Of Table\n", "$&\tword\n"),
    WHOLE.replace("DMI type 17,", "DMI type 273,"),
    ...[[10, 2], [10, 1], [40, 2], [41, 2]].map(([type, second]) =>
      `Handle 0x0001, DMI type ${type}, 8 bytes\n` +
      [1, second].map((n) => `On Board Device ${n} Information\n\tType: Video\n`).join("") + "\n"
    ),
    ...["Strings", "Others"].map((list) =>
      "Handle 0x0001, DMI type 200, 4 bytes\nOEM-specific Type\n\tHeader and Data:\n" +
      `\t\tC8 04 01 00\n\t${list}:\n\t\t   \n\t\tone\n\t\t \n\n`
    ),
  ];
  assertEquals(new Set([WHOLE, ...odd]).size, 1 + odd.length);
  for (const text of [WHOLE, DAMAGED, ...odd, textOf(laptop()), textOf(laptop(), { raw: true })]) {
    const [whole, byLine] = [read(text), read(quoted(text))];
    assertEquals(answersOf(whole), answersOf(byLine));
    assertEquals(whole.warnings, byLine.warnings);
  }
});

Deno.test("a preamble that is found whole gives what it gives line by line", () => {
  const sources = ["Getting SMBIOS data from sysfs.", "Reading SMBIOS/DMI data from file a.bin."];
  const extents = ["", "2 structures occupying 60 bytes.\n", "Table at 0x000E0000.\n"];
  const records = WHOLE.slice(WHOLE.indexOf("Handle"));
  for (const source of sources) {
    for (const version of ["2.8", "3.2.1", "3.999"]) {
      for (const extent of extents) {
        const text =
          `# dmidecode 2.9\n${source}\nSMBIOS ${version} present.\n${extent}\n${records}`;
        assertEquals(answersOf(read(text)), answersOf(read(`\n${text}`)));
      }
    }
  }
});

Deno.test("a complaint at any place in a record is taken out", () => {
  const text = textOf(server(), { types: [0, 1] });
  const [first, last] = [text.indexOf("\tVendor"), text.indexOf("Handle 0x0100")];
  const right = firstOf(text, 0);
  for (let at = first; at < last; at++) {
    const broken = `${text.slice(0, at)}Invalid entry length (16). Fixed up to 11.\n${
      text.slice(at)
    }`;
    assertEquals(firstOf(broken, 0).version, right.version, `at ${at}`);
    assertEquals(firstOf(broken, 0).revision, right.revision, `at ${at}`);
  }
});

Deno.test("a complaint with a colon is not taken for a field's line", () => {
  const complaint = "Wrong DMI structures count: 5 announced, only 4 decoded.";
  assertEquals(codesOf(read(WHOLE.replace("\tRank", `\t${complaint}\n$&`))), ["wrong-count"]);
});

Deno.test("the same lines are judged anew under another release", () => {
  const under = (release) =>
    `# dmidecode ${release}\nHandle 0x0001, DMI type 4, 48 bytes\nProcessor Information\n` +
    "\tCore Count: 255\n\n";
  for (let round = 0; round < 2; round++) {
    assertEquals(["3.6", "1.8"].map((r) => codesOf(read(under(r)))), [[], ["unread-lines"]]);
    assertEquals(["3.6", "2.12"].map((r) => firstOf(under(r), 4).core_count), [255, undefined]);
  }
});

Deno.test("a file's bytes outlast the reading of the next file", () => {
  const files = [server(), laptop(), new Uint8Array(2 ** 16).fill(1), new Uint8Array(2 ** 16 - 1)];
  const paths = files.map((bytes) => fileWith(bytes));
  assertEquals(paths.map((path) => readContents(path, {})), files);
  assertEquals(paths.map((path) => readWhole(path, Infinity)), files);
});

Deno.test("a text that starts as dmidecode's does may still hold no record, or a wrapper", async () => {
  const banner = "# dmidecode 3.6\n";
  const empty = await dmiq(["bios.version", fileWith(banner)]);
  assertEquals(empty.status, 3);
  assertStringIncludes(empty.err, "holds no record");
  const wrapped = fileWith(`${banner}${btoa(String.fromCharCode(...server()))}\n`);
  assertEquals((await dmiq(["bios.version", wrapped])).out, "2.10.2\n");
});
