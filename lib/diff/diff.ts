/**
 * What was added, removed and changed between two machines.
 *
 * ```ts ignore
 * diffMachines(before, after).changes[0]; // { action: "removed", part: "memory device", … }
 * ```
 */

import type { Layout } from "../codec/layout.ts";
import type { LayoutReader } from "../graph/layout_reader.ts";
import type { Machine } from "../graph/machine.ts";
import { allLayouts } from "../source/layouts.ts";
import { DmiType } from "../table/dmi_type.ts";
import {
  comparedNames,
  compareParts,
  type FieldChange,
  isChange,
  type PartOrNone,
} from "./fields.ts";
import { type IdentityField, identityOf, keyOf, nameOf } from "./identity.ts";
import { isSole, match } from "./match.ts";
import { type Side, sideOf } from "./side.ts";
import { machineChanges } from "./totals.ts";
import { differingUndecoded } from "./undecoded.ts";

export interface Change {
  readonly action: "added" | "removed" | "changed";
  /** The kind of record, such as `memory device`; or `machine`, which has no layout. */
  readonly part: string;
  readonly layout?: Layout;
  /** Which one, for people; empty where there is only one. */
  readonly name: string;
  readonly identity: readonly IdentityField[];
  /** The socket is on both sides; what it holds came or went. */
  readonly inSocket?: boolean;
  /** The record that came or went is that of an empty socket. */
  readonly isEmptySocket?: boolean;
  readonly fields: readonly FieldChange[];
  /** The maker's name on each side, for a part whose `manufacturer` may be a code. */
  readonly vendors?: readonly [old: string | null, now: string | null];
}

/** What one side holds and `side` cannot tell. */
export interface Gap {
  readonly side: Side["name"];
  readonly part: string;
  /** Whole parts, by name; none when `side` has no part of the kind. */
  readonly names: readonly string[];
  /** Fields of the parts that both sides have. */
  readonly fields: readonly string[];
}

export interface Diff {
  readonly old: Side;
  readonly new: Side;
  /** How many parts both sides have. */
  readonly compared: number;
  readonly changes: readonly Change[];
  readonly gaps: readonly Gap[];
  /** The types of undecoded records that differ. They are no changes. */
  readonly undecoded: readonly number[];
}

export function diffMachines(oldMachine: Machine, newMachine: Machine): Diff {
  const [old, now] = [sideOf("old", oldMachine), sideOf("new", newMachine)];
  const kinds = [...Map.groupBy(allLayouts(), ({ name }) => name).values()]
    .map(([layout]) => diffKind(layout!, old, now));
  const changes = kinds.flatMap((kind) => kind.changes);
  const fields = machineChanges(old, now, changes.length > 0);
  if (fields.length > 0) {
    changes.push({ action: "changed", part: "machine", name: "", identity: [], fields });
  }
  return {
    old,
    new: now,
    compared: kinds.reduce((total, kind) => total + kind.compared, 0),
    changes,
    gaps: kinds.flatMap((kind) => kind.gaps),
    undecoded: differingUndecoded(old, now),
  };
}

export function isComplete(diff: Diff): boolean {
  return diff.gaps.length === 0 && diff.old.limit === null && diff.new.limit === null;
}

function diffKind(
  layout: Layout,
  old: Side,
  now: Side,
): Pick<Diff, "compared" | "changes" | "gaps"> {
  const [was, is] = [partsOf(old, layout), partsOf(now, layout)];
  const names = new Map([...namesOf(was), ...namesOf(is)]);
  const { pairs, ambiguous } = match(was, is);
  const paired = new Set(pairs.flat());
  const partners = new Map(pairs.map(([a, b]) => [b, a]));
  const differences = new Map(pairs.map(([a, b]) => [b, compareParts(a, b)]));

  function changeOf(part: LayoutReader, a: PartOrNone, b: PartOrNone): Change | [] {
    const fields = (differences.get(part) ?? compareParts(a, b)).filter(isChange);
    if (a && b && fields.length === 0) return [];
    return {
      ...actionOf(a, b),
      part: layout.name,
      layout,
      name: names.get(part)!,
      identity: identityOf(part),
      fields,
      vendors: [vendorOf(a), vendorOf(b)],
    };
  }

  function gapOf(side: Side, own: LayoutReader[], others: LayoutReader[]): Gap | [] {
    const parts = others.filter((part) => !paired.has(part) && mayLack(side, part));
    const fields = [...differences.values()].flat()
      .filter((d) => !isChange(d) && d.unknownTo === side.name).map(({ field }) => field);
    if (parts.length === 0 && fields.length === 0) return [];
    const named = own.length === 0 ? [] : parts.map((part) => names.get(part)!);
    return { side: side.name, part: layout.name, names: named, fields: [...new Set(fields)] };
  }

  const isMissingFrom = (side: Side, part: LayoutReader): boolean =>
    !paired.has(part) && !ambiguous.has(part) && !mayLack(side, part);
  const keptOrAdded = is.filter((part) => paired.has(part) || isMissingFrom(old, part));
  const removed = was.filter((part) => isMissingFrom(now, part));
  return {
    compared: pairs.length,
    changes: [
      ...keptOrAdded.flatMap((part) => changeOf(part, partners.get(part) ?? null, part)),
      ...removed.flatMap((part) => changeOf(part, part, null)),
    ],
    gaps: [gapOf(old, was, is), gapOf(now, is, was)].flat(),
  };
}

function vendorOf(part: PartOrNone): string | null {
  return part?.node.origin.type === DmiType.memoryDevice ? part.text("vendor") : null;
}

/** Records that hold nothing but readings, such as memory errors, come and go with them. */
function partsOf({ records }: Side, { name }: Layout): LayoutReader[] {
  return records.filter((part) =>
    part.node.layout?.name === name && comparedNames(part).length > 0
  );
}

/** Text may also hold the record in a form that is not understood. */
function mayLack({ machine, limit }: Side, { node }: LayoutReader): boolean {
  return limit !== null || machine.inventory.table === null &&
      machine.recordsOf(node.origin.type).some(({ layout }) => layout === null);
}

function actionOf(
  old: PartOrNone,
  now: PartOrNone,
): Pick<Change, "action" | "inSocket" | "isEmptySocket"> {
  if (!old) return { action: "added", isEmptySocket: now?.isEmpty };
  if (!now) return { action: "removed", isEmptySocket: old.isEmpty };
  const field = now.node.layout?.socket?.occupiedIf;
  const isKnown = field && old.isKnown(field) && now.isKnown(field);
  if (!isKnown || old.isEmpty === now.isEmpty) return { action: "changed" };
  return { action: old.isEmpty ? "added" : "removed", inSocket: true };
}

/** Parts that share an identity are numbered from 1, in table order. */
function namesOf(parts: readonly LayoutReader[]): (readonly [LayoutReader, string])[] {
  return [...Map.groupBy(parts, keyOf).values()].flatMap((namesakes) =>
    namesakes.map((part, i) => {
      const name = isSole(parts) ? "" : nameOf(identityOf(part));
      return [part, namesakes.length > 1 ? `${name} #${i + 1}`.trimStart() : name] as const;
    })
  );
}
