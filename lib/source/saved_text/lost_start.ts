/** The signs that a text has lost its start, as to `tail` or to a terminal's short memory. */

import { isStored } from "../../codec/field.ts";
import { DmiType } from "../../table/dmi_type.ts";
import { allLayouts } from "../layouts.ts";
import type { Run } from "./run.ts";
import { type SourceLine, TAB_STOP } from "./source_lines.ts";

/** Firmware counts its handles from 0, or in rare cases from 1. */
const LAST_FIRST_HANDLE = 1;

export function hasLostItsStart(run: Run): boolean {
  const { blocks, hasPreamble, leadingLines } = run;
  if (hasPreamble) return false;
  if (isEndOfRecord(leadingLines)) return true;
  if (!run.hasHandles) return false;
  const first = blocks[0]!;
  if (first.handle === null) return first.type !== DmiType.bios;
  // Nobody picks the end-of-table record by hand, so the text was a whole run once.
  if (blocks.at(-1)!.type !== DmiType.endOfTable || first.type === DmiType.bios) return false;
  return !blocks.some(({ type }) => type === DmiType.bios) ||
    !blocks.some(({ handle }) => handle !== null && handle <= LAST_FIRST_HANDLE);
}

/** Whether these lines are the rest of a record, and not a heading or another command's output. */
function isEndOfRecord(lines: readonly SourceLine[]): boolean {
  if (lines.length === 0) return false;
  // The first line may have been cut in two.
  const whole = lines.length > 1 && lines[0]!.at === 0 ? lines.slice(1) : lines;
  const isTabbed = ({ indent }: SourceLine): boolean => indent > 0 && indent % TAB_STOP === 0;
  if (lines.every(isTabbed) || whole.every(({ indent }) => indent === 2 * TAB_STOP)) return true;
  const known = whole.filter(({ text }) => knownLabels().has(text.split(":", 1)[0]));
  return known.length * 2 > whole.filter(({ text }) => text.includes(":")).length;
}

let labels: ReadonlySet<string | undefined> | undefined;

function knownLabels(): ReadonlySet<string | undefined> {
  return labels ??= new Set(
    allLayouts().flatMap((layout) => Object.values(layout.fields()).filter(isStored))
      .map(({ label }) => label),
  );
}
