import { assert, assertEquals } from "@std/assert";
import { dmiq } from "../support/command.ts";
import { corpusFiles, corpusTest, expectedPath } from "../support/corpus.ts";

const latin1 = (bytes) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
const recordsIn = (text) => text.split(/^(?=Handle 0x)/m).filter((r) => r.startsWith("Handle"));

async function texts(table, expected, ...options) {
  const { bytes } = await dmiq([...options, "--from-dump", table]);
  return [latin1(bytes), latin1(Deno.readFileSync(expected))];
}

corpusTest("the text view of every corpus table is dmidecode 3.7's", async () => {
  for (const table of corpusFiles("tables")) {
    const [ours, theirs] = await texts(table, expectedPath(table));
    assertEquals(ours.slice(ours.indexOf("Handle 0x")), theirs, table);
    assertEquals(...await texts(table, expectedPath(table, "3.7-quiet"), "-q"), table);
  }
});

corpusTest("--compat 3.6 words every standard record of the corpus as 3.6 does", async () => {
  const decodedDifferently = /^\t(ID: \d+|Voltage: Unknown|SKU Number: Not Specified)\n/gm;
  const standard = (text) =>
    recordsIn(text.replace(decodedDifferently, "")).filter((r) => /type (\d+)/.exec(r)[1] < 128);
  for (const table of corpusFiles("tables")) {
    const pair = await texts(table, expectedPath(table, "3.6"), "--compat", "3.6");
    assertEquals(...pair.map(standard), table);
  }
});

corpusTest(
  "vendor records and the sweep match, but for bytes that command a terminal",
  async () => {
    const active = (record) => record.includes("Redfish Service Hostname");
    for (const table of ["oem", "sweep"].flatMap((folder) => corpusFiles(folder, /\.bin$/))) {
      const [ours, theirs] = (await texts(table, table.replace(/bin$/, "3.7.txt"))).map(recordsIn);
      const differing = theirs.filter((record, i) => record !== ours[i]);
      assertEquals([ours.length, differing.filter((r) => !active(r))], [theirs.length, []], table);
      assert(differing.length <= 30, table);
    }
  },
);
