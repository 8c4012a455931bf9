import { assertEquals } from "@std/assert";
import { parse } from "@std/yaml/parse";
import { answer, dmiq, fileWith, LAPTOP, SERVER } from "../support/command.ts";
import { corpusFiles, corpusTest } from "../support/corpus.ts";
import {
  hostileTable,
  inPython,
  ODD_NAME,
  printed,
  SERIAL_LIST,
  SERIALS,
  testWithPython,
} from "./support.ts";

const documentsIn = (text) => inPython("yaml", "list(yaml.safe_load_all(text))", text);

const QUERIES = [
  "$",
  "memory.devices[installed] | to_map(serial, {serial})",
  "[0.5, -5, 1 / 30000000, 1 / 10000000, 1000000000000.5 * 1000000000000.5]",
  "{a: 1 / 10000000, b: 2000000000000000000.0 / 0.001}",
  "{empty: batteries, none: batteries[0], no_keys: batteries | to_map(name), lists: [[1], [2, 3]]}",
  `{"${"k".repeat(1100)}": {a: 1}, "1": [{b: [1]}], "": ""}`,
];

testWithPython("yaml", "Python reads each serial back, one document a machine", async () => {
  const source = fileWith(hostileTable(), ODD_NAME);
  assertEquals(await documentsIn(await printed("yaml", SERIAL_LIST, source, LAPTOP)), [
    { source, result: SERIALS },
    { source: LAPTOP, result: ["E5D20A77"] },
  ]);
});

testWithPython("yaml", "Python and @std/yaml read the same data as the JSON holds", async () => {
  const table = fileWith(hostileTable());
  for (const query of QUERIES) {
    const input = query === "$" ? SERVER : table;
    const [text, data] = [await printed("yaml", query, input), await answer(query, input)];
    assertEquals(await documentsIn(text), [data], query);
    assertEquals(parse(text), data, query);
  }
});

Deno.test("64-bit numbers and the order of keys survive", async () => {
  assertEquals(
    await printed("yaml", '{"2": 0xFFFFFFFFFFFFFFFF, "1": "NO"}', SERVER),
    '"2": 18446744073709551615\n"1": "NO"\n',
  );
});

corpusTest("the YAML of each real table holds the same data as its JSON", async () => {
  for (const table of corpusFiles("tables", /\.bin$/)) {
    const [yaml, json] = [await dmiq(["-o", "yaml", "$", table]), await dmiq(["-j", "$", table])];
    assertEquals(yaml.status, json.status, table);
    if (json.out) assertEquals(parse(yaml.out), JSON.parse(json.out), table);
  }
});
