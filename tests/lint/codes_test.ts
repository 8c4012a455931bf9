import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { CODES } from "../../lib/lint/codes.ts";
import { PROJECT } from "../support/command.ts";
import { CASES } from "./cases.ts";
import { brief, lint } from "./support.ts";

for (const [name, [input, ...expected]] of Object.entries(CASES)) {
  Deno.test(`lint: ${name}`, async () => {
    const { status, findings, err } = await lint(input);
    assertEquals(findings.map(brief), expected);
    assertEquals(status, expected.some((finding) => finding.startsWith("error")) ? 1 : 0);
    assertEquals(err, "");
  });
}

Deno.test("the manual lists every code in order, with the severities that the cases show", () => {
  const shown = Object.values(CASES).flatMap(([, ...expected]) =>
    expected.map((f) => f.split(" "))
  );
  const actual = Object.entries(CODES).map(([code, usual]) => {
    const severities = shown.filter((words) => words[1] === code).map(([severity]) => severity);
    assertEquals(severities.includes(usual), true, `no case shows ${code}`);
    return [code, [...new Set([usual, ...severities])].join(" or ")];
  });
  const page = Deno.readTextFileSync(join(PROJECT, "docs/lint.md"));
  const rows = page.split("\n## Codes\n")[1].split("\n## ")[0]
    .matchAll(/^\| `([a-z-]+)` +\| ([a-z ]+?) +\|/gm);
  assertEquals([...rows].map((row) => row.slice(1)), actual);
});
