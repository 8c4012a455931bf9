/** From dmidecode's lines back to values, by a field table. */

import type { Value } from "../../query/types.ts";
import type { Codec } from "./codec.ts";
import { type Fields, isStored, type Stated } from "./field.ts";
import { readFrom, type SavedLine, type SavedLines } from "./lines.ts";

type Values = (Value | undefined)[];

/** A stored field's codec, and the place of its value among a record's values. */
interface Slot {
  readonly codec: Codec;
  readonly index: number;
}

/** The fields that share one line, with `, ` between their values. Most lines have one. */
interface Owner {
  readonly label: string;
  readonly depth: number;
  readonly slots: Slot[];
  /** Its place among the plan's owners. */
  readonly index: number;
}

/** How to read the records of one field table. It is worked out once. */
interface Plan {
  readonly indexes: ReadonlyMap<string, number>;
  /** For the fields that look for their lines themselves, or in another field's line. */
  readonly searches: readonly ((lines: SavedLines, values: Values) => void)[];
  readonly owners: readonly Owner[];
}

/** What holds for a line wherever it turns up again, under the plan that last read it. */
interface Memo {
  plan: Plan | null;
  /** The first owner with its label. */
  owner: Owner | undefined;
  /** What that owner made of it, if this is one value and came from the line alone. */
  value: Value | undefined;
}

const plans = new WeakMap<Fields, Plan>();

/**
 * Marks the lines that it understands. A field whose line is not understood stays unknown. A fleet
 * spends much of its time in these loops, where `for … of` would be far slower.
 */
export function scanFields(fields: Fields, lines: SavedLines): Stated {
  let plan = plans.get(fields);
  if (!plan) plans.set(fields, plan = planOf(fields));
  const { indexes, searches, owners } = plan;
  const values: Values = new Array(indexes.size);
  for (let i = 0; i < searches.length; i++) searches[i]!(lines, values);

  const isServed = new Array<boolean>(owners.length);
  for (let i = 0; i < lines.all.length; i++) {
    const line = lines.all[i]!;
    if (line.understood) continue;
    const memo = memoOf(line, plan);
    let { owner } = memo;
    while (owner && isServed[owner.index]) owner = ownerOf(line, plan, owner.index + 1);
    if (!owner) continue;
    isServed[owner.index] = line.understood = true;
    if (owner === memo.owner && memo.value !== undefined) {
      values[owner.slots[0]!.index] = memo.value;
    } else parseInto(values, line, lines, owner);
  }
  return { stated: (name) => values[indexes.get(name) ?? indexes.size] };
}

export function statedBy(values: ReadonlyMap<string, Value | undefined>): Stated {
  return { stated: (name) => values.get(name) };
}

function planOf(fields: Fields): Plan {
  const indexes = new Map<string, number>();
  const searches: Plan["searches"][number][] = [];
  const owners: Owner[] = [];
  for (const [name, field] of Object.entries(fields)) {
    if (!isStored(field)) continue;
    const { codec, label, dmidecode: { parsedFromLine, indented } = {} } = field;
    const index = indexes.size;
    const depth = indented ? 2 : 1;
    indexes.set(name, index);
    if (codec.scan) {
      searches.push((lines, values) => values[index] = codec.scan?.(lines));
      continue;
    }
    if (parsedFromLine !== undefined) {
      searches.push((lines, values) => {
        // The line is left to its owner.
        const line = lines.find(parsedFromLine, depth);
        if (line) values[index] = codec.parse(line.value, () => texts(lines.under(line)));
      });
    }
    if (label === undefined) continue;
    const last = owners.at(-1);
    if (last?.label === label) last.slots.push({ codec, index });
    else owners.push({ label, depth, slots: [{ codec, index }], index: owners.length });
  }
  return { indexes, searches, owners };
}

function memoOf(line: SavedLine, plan: Plan): Memo {
  const { memo } = line;
  if (memo.plan === plan) return memo as Memo;
  return Object.assign(memo, { plan, owner: ownerOf(line, plan, 0), value: undefined });
}

/** The first owner of such a line from that place on. A few tables use a label twice. */
function ownerOf({ label, depth }: SavedLine, { owners }: Plan, from: number): Owner | undefined {
  return owners.find((it) => it.index >= from && it.depth === depth && it.label === label);
}

function parseInto(values: Values, line: SavedLine, lines: SavedLines, owner: Owner): void {
  const { slots } = owner;
  let items: SavedLine[] | undefined;
  const parsed = splitValue(line.value, slots.length).map((piece, i) => {
    const { codec, index } = slots[i]!;
    return values[index] = codec.parse(piece, () => texts(items = lines.under(line)));
  });
  line.understood = !parsed.includes(undefined);
  if (items) readFrom(items, parsed.at(-1));
  else if (owner === line.memo.owner && slots.length === 1) line.memo.value = parsed[0];
}

function splitValue(value: string, count: number): string[] {
  const pieces = count === 1 ? [value] : value.split(", ");
  return pieces.length <= count ? pieces : [
    ...pieces.slice(0, count - 1),
    pieces.slice(count - 1).join(", "),
  ];
}

function texts(lines: readonly SavedLine[]): string[] {
  return lines.map((line) => line.text);
}
