// What holds for every format.

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { FORMATS } from "../../lib/output/formats.ts";
import { answer, dmiq, fileWith } from "../support/command.ts";
import { hostileTable, MODULES, printed, SERIAL_LIST, SERIALS } from "./support.ts";

const REFUSALS = [
  ["csv", "{serials: memory.devices.serial}", "serials is a list"],
  ["csv", "slots | to_map(designation)", "make it a list"],
  ["csv", '{a: {b: 1}, "a.b": 2}', "two fields would be a.b"],
  ["csv", "{source, result_source: 1}", "two fields would be result_source", "--with-source"],
  ["ndjson", "{source, result_source: 1}", "two fields would be result_source", "--with-source"],
  ["env", "bios.vendor", "holds one machine", "--with-source"],
  ["env", "{a: {b: 1}, a_b: 2}", "two fields would be DMI_A_B"],
  ["env", "{a: [1], a_count: 2}", "two fields would be DMI_A_COUNT"],
  ["prometheus", "{serials: memory.devices.serial}", "serials is a list"],
  ["prometheus", "memory.devices.size", "no text tells the rows apart"],
  ["prometheus", "{le: bios.vendor}", "the label le is taken"],
  ["prometheus", '{"1st": 1}', "start with a letter"],
  ["prometheus", "{size_gb: 1}", "takes the 'gb'"],
  ["prometheus", "{myRank: 1, my_rank: 2}", "two fields would be dmiq_my_rank"],
  ["plain", "bios", "cannot hold"],
  ["tsv", "{serials: memory.devices.serial}", "serials is a list"],
];

Deno.test("a misfit is refused before a table is read, and by --check", async () => {
  for (const [format, query, reason, ...options] of REFUSALS) {
    for (const input of [["/nonexistent"], [], ["--check"]]) {
      const { status, out, err } = await dmiq(["-o", format, ...options, query, ...input]);
      assertEquals([status, out], [2, ""], `${format} ${query}`);
      assertStringIncludes(err, reason);
      assertEquals(err.trimEnd().split("\n").length, 1, err);
    }
  }
});

Deno.test("JSON gives each serial back", async () => {
  assertEquals(await answer(SERIAL_LIST, hostileTable()), SERIALS);
});

Deno.test("no serial breaks a line or a cell of plain, tsv or table", async () => {
  const lines = async (format, query) =>
    (await printed(format, query, hostileTable())).trimEnd().split("\n");
  assertEquals((await lines("plain", SERIAL_LIST)).length, SERIALS.length);
  assertEquals((await lines("table", MODULES)).length, 1 + SERIALS.length);
  const cells = (await lines("tsv", MODULES)).map((line) => line.split("\t").length);
  assertEquals(cells, SERIALS.map(() => 2));
});

Deno.test("no control character reaches a terminal, in any format", async () => {
  const table = fileWith(hostileTable());
  for (const format of Object.keys(FORMATS)) {
    const { status, out } = await dmiq(["-o", format, SERIAL_LIST, table], { columns: 80 });
    assertEquals(status, 0, format);
    assert(!/[\p{Cc}\u2028\u202e]/u.test(out.replace(/\n/g, "")), format);
  }
});
