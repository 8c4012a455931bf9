/** Runs every check that the source allows, and says which it does not. */

import type { Machine } from "../graph/machine.ts";
import type { Check, Fault } from "./check.ts";
import { codes, links, strings } from "./checks/fields.ts";
import { locators, placeholders } from "./checks/identity.ts";
import { annexLengths, contents, leastLengths } from "./checks/lengths.ts";
import { arrays, mappedSize, ranges } from "./checks/memory.ts";
import { recordChecksum, releaseDate, requiredRecords, requiredValues } from "./checks/required.ts";
import { endOfTable, entryPoint, handles, walk, WALK_CODES } from "./checks/table.ts";
import { type Code, CODES } from "./codes.ts";
import { type Finding, findingOf } from "./finding.ts";
import { Subject } from "./subject.ts";

const CHECKS: readonly Check[] = [
  entryPoint,
  walk,
  endOfTable,
  handles,
  leastLengths,
  annexLengths,
  contents,
  strings,
  codes,
  links,
  requiredRecords,
  requiredValues,
  releaseDate,
  recordChecksum,
  placeholders,
  locators,
  arrays,
  ranges,
  mappedSize,
];

const ORDER = Object.keys(CODES);

function byCode(a: Code, b: Code): number {
  return ORDER.indexOf(a) - ORDER.indexOf(b);
}

/** The gravest findings come first. None means that everything was checked, and is sound. */
export function lintMachine(machine: Machine): Finding[] {
  const subject = new Subject(machine);
  const obstacles = CHECKS.map(({ needs }) =>
    needs.map((need) => subject.lacks(need)).find((reason) => reason !== null)
  );
  const faults = CHECKS.flatMap((check, i) => obstacles[i] ? [] : [...check.run(subject)]);
  return [...omissions(subject, obstacles), ...faults]
    .sort((a, b) => byCode(a.code, b.code)).map(findingOf);
}

/** `obstacles` has, for each check, why it was not run. */
function* omissions(
  { inventory }: Subject,
  obstacles: readonly (string | undefined)[],
): Generator<Fault> {
  const gap = inventory.lacks("all");
  if (gap !== null) {
    yield { code: "not-checked", message: `most of the table: ${gap}` };
  }
  for (const [reason, checks] of Map.groupBy(CHECKS, (_, i) => obstacles[i])) {
    if (reason === undefined || reason === gap) continue;
    const skipped = [...new Set(checks.flatMap(({ codes }) => codes))].sort(byCode);
    yield { code: "not-checked", message: `${skipped.join(", ")}: ${reason}` };
  }
  for (const { code, message } of inventory.warnings) {
    if (!WALK_CODES.includes(code as Code)) yield { code: "not-checked", message };
  }
}
