import { assertEquals } from "@std/assert";
import { dmiq, fileWith, LAPTOP, SERVER } from "../support/command.ts";
import {
  hostileTable,
  inPython,
  LOCATORS,
  MODULES,
  ODD_NAME,
  printed,
  SERIALS,
  testWithPython,
} from "./support.ts";

const rowsOf = async (...args) =>
  inPython("csv", "list(csv.reader(text, strict=True))", await printed("csv", ...args));

const FORMULAS = ["=cmd|' /C calc'!A0", "+1", "-1", "@SUM(A1)", "\uff1d1+1", "=", "- a"];

testWithPython("csv", "Python reads each serial back, a formula behind an apostrophe", async () => {
  const path = fileWith(hostileTable(), ODD_NAME);
  assertEquals(await rowsOf(MODULES, "--with-source", path), [
    ["source", "locator", "serial"],
    ...SERIALS.map((text, i) => [path, LOCATORS[i], FORMULAS.includes(text) ? `'${text}` : text]),
  ]);
});

testWithPython("csv", "a lone null is a row, and a structure's own list one cell", async () => {
  assertEquals(await rowsOf("slots.bus_address", SERVER), [
    ["bus_address"],
    ["0000:31:00.0"],
    [""],
    [""],
  ]);
  const [header, row] = await rowsOf("memory.arrays", SERVER);
  assertEquals(row.length, header.length);
  assertEquals(JSON.parse(row[header.indexOf("devices")]).slice(0, 2), [0x1100, 0x1101]);
});

Deno.test("headers and blank-led text are no formulas, and numbers stay numbers", async () => {
  assertEquals(
    await printed("csv", '{"=a": " =1", b: "\\t1", c: -5, d: 0xFFFFFFFFFFFFFFFF}', SERVER),
    `'=a,b,c,d\n' =1,"'\t1",-5,18446744073709551615\n`,
  );
});

Deno.test("a semicolon is quoted, for spreadsheets that split there", async () => {
  assertEquals(await printed("csv", '"a;=b"', SERVER), 'value\n"a;=b"\n');
});

Deno.test("there is one header, with no rows too, and after an input that fails", async () => {
  assertEquals(await printed("csv", "batteries.{name}", SERVER), "name\n");
  const { status, out } = await dmiq(["-o", "csv", "{source}", "/nonexistent", SERVER, LAPTOP]);
  assertEquals(status, 3);
  assertEquals(out, `source,result_source\n${SERVER},${SERVER}\n${LAPTOP},${LAPTOP}\n`);
});
