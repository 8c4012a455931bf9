import { assertEquals } from "@std/assert";
import { CASES, outcome, readCases } from "./cases.ts";

for (const { name } of Deno.readDirSync(CASES)) {
  Deno.test(`query cases in ${name}`, async () => {
    const faults = [];
    for (const { query, expected } of readCases(name)) {
      const actual = await outcome(query, expected);
      if (actual !== expected) faults.push({ query, expected, actual });
    }
    assertEquals(faults, []);
  });
}
