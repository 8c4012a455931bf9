import { assertEquals } from "@std/assert";
import { corpusFiles, corpusTest, expectedPath } from "../support/corpus.ts";
import { diffOf, outline } from "./support.ts";

corpusTest("a table and its own saved texts do not differ", async () => {
  for (const table of corpusFiles("tables")) {
    const [current, older, quiet] = ["3.7", "3.6", "3.7-quiet"].map((kind) =>
      expectedPath(table, kind)
    );
    for (
      const pair of [[table, current], [older, table], [table, quiet], [older, current], [
        quiet,
        older,
      ]]
    ) {
      const { status, changes, undecoded_types } = await diffOf(...pair);
      assertEquals([status, changes, undecoded_types], [0, [], []], pair.join(" "));
    }
  }
});

corpusTest("another serial in a real table's text is that change and no other", async () => {
  const serial = /^(Memory Device\n(?:\t.*\n)*?\tSize: \d.*\n(?:\t.*\n)*?\tSerial Number:).*/m;
  let tried = 0;
  for (const table of corpusFiles("tables")) {
    const text = Deno.readTextFileSync(expectedPath(table, "3.6"));
    if (!serial.test(text)) continue;
    const result = await diffOf(table, new TextEncoder().encode(text.replace(serial, "$1 NEW")));
    const changes = outline(result).map((line) => line.replace(/(?<=device \| ).* \| /, ""));
    assertEquals([result.status, changes], [1, ["changed | memory device | serial"]], table);
    tried++;
  }
  assertEquals(tried > 50, true);
});
