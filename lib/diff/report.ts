/** A diff for people. */

import { escapeControls } from "../output/escape.ts";
import type { Screen } from "../output/format.ts";
import { displayWidth, styled, wrapped } from "../output/grid.ts";
import { COMMON_HEADLINE, HEADLINES } from "../output/headlines.ts";
import { humanText } from "../output/human.ts";
import { inputName } from "../source/files.ts";
import { type Change, type Diff, type Gap, isComplete, OCCUPANCY } from "./diff.ts";
import type { FieldChange } from "./fields.ts";
import type { Side } from "./side.ts";

const COLUMNS = 80;
const INDENT = "    ";
const ARROW = "->";
const SIGNS = {
  added: ["+", "green"],
  removed: ["-", "red"],
  changed: ["~", "yellow"],
} as const;

/** What sits in a socket, where that is not what the record is called. */
const CONTENTS: Readonly<Record<string, string>> = { "memory device": "module " };
/** Shown of a part that came or went, after its kind's headline. */
const TELLING = ["manufacturer", "part_number", "serial"];
/** They shift whenever the modules do, and are then only counted. */
const ADDRESS_RANGES = ["memory array mapping", "memory device mapping"];
/** Shown of a part that has no headline. */
const FIRST_FIELDS = 4;

export function reportLines(diff: Diff, screen: Screen | null): string[] {
  const columns = Math.min(screen?.columns ?? COLUMNS, COLUMNS);
  const modulesChanged = diff.changes.some(({ part }) => part === "memory device");
  const { folded = [], shown = [] } = Object.groupBy(
    diff.changes,
    ({ part }) => modulesChanged && ADDRESS_RANGES.includes(part) ? "folded" : "shown",
  );
  const remarks = [
    ...folded.length ? [`Memory address ranges changed too: ${folded.length}; see --json.`] : [],
    ...diff.undecoded.length ? [undecodedRemark(diff.undecoded)] : [],
  ];
  const verdict = isComplete(diff) ? "No difference." : "No difference in what could be compared.";
  const sections = [
    shown.length ? shown.flatMap((change) => changeLines(change, columns, screen)) : [verdict],
    remarks.flatMap((remark) => fitted(remark, columns)),
    ...[diff.old, diff.new].map((side) => gapLines(side, diff.gaps, columns)),
  ].filter((lines) => lines.length > 0);
  return sections.flatMap((lines, i) => i === 0 ? lines : ["", ...lines]);
}

function undecodedRemark(types: readonly number[]): string {
  return `Undecoded records differ (type ${types.join(", ")}). ` +
    "They often hold counters, so they do not count.";
}

function changeLines(change: Change, columns: number, screen: Screen | null): string[] {
  const { action, part, name, inSocket } = change;
  const [sign, colour] = SIGNS[action];
  const what = `${inSocket ? CONTENTS[part] ?? "" : ""}${action}`;
  const heading = `${part} ${escapeControls(name)}`.trimEnd() + `: ${what}`;
  const rows = action === "changed" ? serialFirst(change.fields) : headline(change);
  const nameWidth = rows.reduce((widest, { field }) => Math.max(widest, field.length), 0);
  return [
    ...fitted(heading, columns - 2)
      .map((line, i) => styled(`${i === 0 ? sign : " "} ${line}`, colour, screen)),
    ...rows.flatMap((row) => rowLines(row, action, nameWidth, columns - INDENT.length))
      .map((line) => INDENT + line),
  ];
}

function serialFirst(fields: readonly FieldChange[]): FieldChange[] {
  return fields.toSorted((a, b) => Number(b.field === "serial") - Number(a.field === "serial"));
}

function headline({ action, part, identity, fields }: Change): FieldChange[] {
  const held = (row: FieldChange): unknown => action === "added" ? row.new : row.old;
  const rows = fields.filter((row) =>
    held(row) !== null && !identity.some(({ field }) => field === row.field)
  );
  const occupancy = rows.find(({ field }) => field === OCCUPANCY[part]);
  if (occupancy && !held(occupancy)) return [occupancy];
  const names = new Set([...HEADLINES[part] ?? COMMON_HEADLINE, ...TELLING]);
  const known = [...names].flatMap((name) =>
    rows.filter((row) => row.field === name && row !== occupancy)
  );
  return known.length > 0 ? known : rows.slice(0, FIRST_FIELDS);
}

function rowLines(
  { field, type, old, new: now }: FieldChange,
  action: Change["action"],
  nameWidth: number,
  columns: number,
): string[] {
  const [was, is] = [humanText(type, old), humanText(type, now)];
  const whole = { added: is, removed: was, changed: `${was} ${ARROW} ${is}` }[action];
  const isStacked = nameWidth > columns / 2;
  const margin = isStacked ? 2 : nameWidth + 2;
  const room = columns - margin;
  const parts = action === "changed" && displayWidth(whole) > room
    ? [was, `${ARROW} ${is}`]
    : [whole];
  const lines = parts.flatMap((part) => fitted(part, room));
  return [
    ...isStacked ? [field] : [],
    ...lines.map((line, i) => (i === 0 && !isStacked ? field : "").padEnd(margin) + line),
  ];
}

function gapLines(side: Side, all: readonly Gap[], columns: number): string[] {
  const gaps = all.filter((gap) => gap.side === side.name);
  if (gaps.length === 0 && side.limit === null) return [];
  const reason = side.limit ?? "the saved text does not state these";
  const { lacking = [], partly = [] } = Object.groupBy(
    gaps,
    ({ names, fields }) => names.length + fields.length === 0 ? "lacking" : "partly",
  );
  const items = [
    ...lacking.length ? [`any ${lacking.map(({ part }) => part).join(", ")}`] : [],
    ...partly.flatMap(({ part, names, fields }) => [
      ...names.length ? [`${part} ${names.join("; ")}`] : [],
      ...fields.length ? [`${part}: ${fields.join(", ")}`] : [],
    ]),
  ];
  const source = inputName(side.machine.inventory.source);
  const heading = `${gaps.length ? "Not compared" : "Not all is known"}, for ${source}: ${reason}`;
  return [
    ...fitted(escapeControls(heading), columns),
    ...items.flatMap((item) =>
      fitted(escapeControls(item), columns - INDENT.length)
        .map((line, i) => (i === 0 ? "  " : INDENT) + line)
    ),
  ];
}

/** Wraps at spaces, and breaks a word that is longer than a line. */
function fitted(text: string, columns: number): string[] {
  if (displayWidth(text) <= columns) return [text];
  return wrapped(text, columns).flatMap((line) => {
    const pieces = [""];
    let used = 0;
    for (const character of line) {
      const width = displayWidth(character);
      if (used > 0 && used + width > columns) {
        pieces.push("");
        used = 0;
      }
      pieces[pieces.length - 1] += character;
      used += width;
    }
    return pieces;
  });
}
