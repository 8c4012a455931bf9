/** How much of a table one run holds. */

import type { Warning } from "../../errors.ts";
import { DmiType } from "../../table/dmi_type.ts";
import { isAtLeast } from "../../table/version.ts";
import { hasLostItsEnd } from "./lost_end.ts";
import { hasLostItsStart } from "./lost_start.ts";
import type { Run } from "./run.ts";
import type { SourceLine } from "./source_lines.ts";

export interface Coverage {
  /** Why a type that the run lacks may still be in the table; null when it holds all there is. */
  readonly gap: string | null;
  readonly complete: boolean;
  /** The text went on after the last record. */
  readonly isCut: boolean;
  readonly warnings: readonly Warning[];
}

const WHOLE: Coverage = { gap: null, complete: true, isCut: false, warnings: [] };
const SAVE_ALL = "save the whole output of dmidecode, with no options";

export function coverageOf(run: Run, complaints: readonly SourceLine[]): Coverage {
  const { count, address, version } = run.preamble;
  const held = run.blocks.length;
  const sawEnd = run.blocks.findLastIndex(({ type }) => type === DmiType.endOfTable) >= 0;
  const damage = damageOf(run, complaints);
  const warnings = damage ? [damage] : [];
  const startsWhole = count !== undefined || address !== undefined;

  if (hasLostItsStart(run)) return partial("start-lost", "has lost its start", false);
  if (!startsWhole && !(sawEnd && isWholeTable(run))) {
    if (!sawEnd && !damage && hasLostItsEnd(run)) return partial("cut-off", "is cut off", true);
    const what = run.hasHandles ? "an excerpt" : "the output of dmidecode -q";
    return { ...WHOLE, gap: `the saved text is ${what}; ${SAVE_ALL}`, complete: false, warnings };
  }
  const holdsAll = count === undefined ? sawEnd : held >= count;
  if (held === 1 && !holdsAll && run.blocks[0]!.ending === "blank") {
    if (!damage) return partial("one-record", "holds a single record, as from dmidecode -H", false);
    const gap = "the table is damaged, and the saved text holds only a single record of it";
    return { gap, complete: false, isCut: false, warnings };
  }
  if (damage && (holdsAll || endsInOrder(run))) return { ...WHOLE, complete: false, warnings };
  if (!holdsAll) {
    const share = count === undefined ? `${held} structures` : `${held} of ${count} structures`;
    return sawEnd
      ? partial("wrong-count", `holds only ${share}`, false)
      : partial("cut-off", `is cut off after ${share}`, true);
  }
  if (count !== undefined && held > count) {
    const message = `${count} structures are announced, but ${held} were found`;
    return { ...WHOLE, warnings: [{ code: "wrong-count", message }] };
  }
  // The end-of-table structure came with SMBIOS 2.2.
  if (sawEnd || version && !isAtLeast(version, 2, 2)) return WHOLE;
  const message = "the table has no end-of-table structure; it may be cut off";
  const isCut = run.blocks.at(-1)!.ending === "mid-line";
  return { gap: null, complete: false, isCut, warnings: [{ code: "no-end-of-table", message }] };
}

function partial(code: string, what: string, isCut: boolean): Coverage {
  const warnings = [{ code, message: `the saved text ${what}; lists may lack records` }];
  return { gap: `the saved text ${what}; ${SAVE_ALL}`, complete: false, isCut, warnings };
}

function endsInOrder({ blocks, truncatedAt }: Run): boolean {
  return truncatedAt !== null || blocks.at(-1)!.ending !== "mid-line";
}

/** Whether text that has an end-of-table record, but no count or address, is of a whole table. */
function isWholeTable({ blocks, preamble: { live, version }, hasPreamble }: Run): boolean {
  // Only `-t` keeps dmidecode from printing a live table's address, or a 32-bit table's count.
  if (live || version && version.major < 3 && version.revision === undefined) return false;
  // Without a preamble it may be the last screenful, unless it has what a table starts with.
  return blocks.some(({ type }) => hasPreamble ? type < DmiType.inactive : type === DmiType.bios);
}

/** What dmidecode itself said about structures that it could not reach. */
function damageOf(run: Run, complaints: readonly SourceLine[]): Warning | null {
  if (run.truncatedAt !== null) {
    const line = run.file.lineAt(run.truncatedAt);
    const message = `the table is cut off in the structure at line ${line}`;
    return { code: "cut-off", message };
  }
  for (const { at, text } of complaints) {
    if (text.includes("Stop")) {
      const line = run.file.lineAt(at);
      const message = `dmidecode stopped at a structure of impossible length (line ${line})`;
      return { code: "bad-length", message };
    }
    const [, announced, found] = /count: (\d+) announced, only (\d+)/.exec(text) ?? [];
    const isSelection = run.preamble.count === undefined;
    if (found && (isSelection || Number(found) <= run.blocks.length)) {
      const message = `${announced} structures are announced, but ${found} were found`;
      return { code: "wrong-count", message };
    }
  }
  return null;
}
