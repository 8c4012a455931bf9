/** Compares two records field by field, down to plain values. */

import {
  absent,
  type EnumValue,
  type RecordType,
  TEXT,
  type Type,
  type Value,
} from "../../query/types.ts";
import { type Fields, isStored, type Origin, type StoredField } from "../codec/field.ts";
import { identityFields, targetOf, titleOf } from "./identity.ts";
import { Pairing } from "./pairing.ts";
import { type Part, type SideName, type Subject, told } from "./side.ts";

export interface FieldChange {
  /** As in a query: `serial`, `characteristics.uefi`, `devices[2].enabled`. */
  readonly field: string;
  /** A scalar's. A link is the text of what it leads to. */
  readonly type: Type;
  readonly old: Value;
  readonly new: Value;
}

export interface Comparison {
  readonly changes: FieldChange[];
  /** The fields that one side has a value for, and this side cannot tell. */
  readonly untold: { readonly side: SideName; readonly field: string }[];
}

/** Fields that only say again what another says. */
const RESTATED = ["uuid_raw"];

export function comparedFields(fields: Fields): string[] {
  return Object.keys(fields).filter((name) =>
    isStored(fields[name]!) && !fields[name]!.volatile && !RESTATED.includes(name)
  );
}

/**
 * Text holds less than bytes: sizes are rounded, some bytes become dots, some fields have no line.
 * So a field has changed only if it differs from the bytes' value and from the bytes' own text.
 */
export function compareParts(
  old: Part,
  now: Part,
  names: readonly string[] = comparedFields(now.fields),
): Comparison {
  const coarseOld = old.side.asToldBy(old, now);
  const coarseNow = now.side.asToldBy(now, old);
  const coarse = compareFields(coarseOld ?? old, coarseNow ?? now, names);
  if (coarse.changes.length === 0 || !coarseOld && !coarseNow) return coarse;
  const paths = new Set(coarse.changes.map(({ field }) => field));
  const suspects = names.filter((name) => [...paths].some((path) => headOf(path) === name));
  const exact = compareFields(old, now, suspects).changes;
  return { ...coarse, changes: exact.filter(({ field }) => paths.has(field)) };
}

/** Every value of a part that only one side has. */
export function valuesOf(part: Part): FieldChange[] {
  const [old, now] = part.side.name === "old" ? [part, null] : [null, part];
  return compareFields(old, now, comparedFields(part.fields)).changes;
}

export function haveOneIdentity(old: Part, now: Part, withLinks: boolean = true): boolean {
  return compareParts(old, now, identityFields(now, withLinks)).changes.length === 0;
}

function headOf(path: string): string {
  return /^\w+/.exec(path)![0];
}

/** A null subject has no values at all. */
function compareFields(
  old: Subject | null,
  now: Subject | null,
  names: readonly string[],
): Comparison {
  const result: Comparison = { changes: [], untold: [] };
  for (const name of names) {
    const field = (now ?? old)!.fields[name] as StoredField;
    const [was, is] = [old, now].map((subject) =>
      subject && name in subject.fields ? told(subject, name) : absent(field.codec.type)
    );
    if (was !== undefined && is !== undefined) {
      compareStored(result, name, field, { subject: old, value: was }, { subject: now, value: is });
      continue;
    }
    const blind = was === undefined ? old! : now!;
    const other = was ?? is ?? null;
    const hasValue = other !== null && !(Array.isArray(other) && other.length === 0);
    if (hasValue) result.untold.push({ side: blind.side.name, field: name });
  }
  return result;
}

interface Held {
  readonly subject: Subject | null;
  readonly value: Value;
}

function compareStored(
  result: Comparison,
  path: string,
  { codec }: StoredField,
  old: Held,
  now: Held,
): void {
  if (codec.entries) compareEntries(result, path, codec.entries.fields, old, now);
  else if (codec.linksTo) compareLinks(result, path, codec.linksTo, old, now);
  else compareValues(result, path, codec.type, old.value, now.value);
}

function compareValues(result: Comparison, path: string, type: Type, was: Value, is: Value): void {
  if (type.kind === "list") {
    const [old, now] = [was, is] as [Value[], Value[]];
    for (let i = 0; i < Math.max(old.length, now.length); i++) {
      compareValues(result, `${path}[${i}]`, type.element, old[i] ?? null, now[i] ?? null);
    }
  } else if (type.kind === "record") {
    compareMembers(result, path, type, was, is);
  } else if (!isSame(type, was, is)) {
    result.changes.push({ field: path, type, old: was, new: is });
  }
}

/** A member that is null is not known, and a set that comes or goes shows by the flags it sets. */
function compareMembers(
  result: Comparison,
  path: string,
  record: RecordType,
  was: Value,
  is: Value,
): void {
  for (const [name, { type, get }] of record.members()) {
    const [old = null, now = null] = [was, is].map((value) => value && get(value as object));
    const isUnknown = was !== null && is !== null && (old === null || now === null);
    if (isUnknown || type.kind === "boolean" && !old && !now) continue;
    compareValues(result, `${path}.${name}`, type, old, now);
  }
}

function isSame(type: Type, was: Value, is: Value): boolean {
  if (type.kind !== "enum" || was === null || is === null) return was === is;
  const [old, now] = [was, is] as [EnumValue, EnumValue];
  return old.code === null || now.code === null ? old.label === now.label : old.code === now.code;
}

function compareEntries(
  result: Comparison,
  path: string,
  fields: Fields,
  old: Held,
  now: Held,
): void {
  const names = comparedFields(fields);
  const [was, is] = [old, now].map(({ subject, value }) =>
    (value as Origin[]).map((origin, index) => ({ ...subject!, fields, origin, node: null, index }))
  );
  const pairing = new Pairing(was!, is!)
    .by((a, b) => compareFields(a, b, names).changes.length === 0)
    .inOrder();
  const gone = pairing.old.map((entry) => [entry, null] as const);
  const come = pairing.now.map((entry) => [null, entry] as const);
  for (const [a, b] of [...pairing.pairs, ...gone, ...come]) {
    const { changes, untold } = compareFields(a, b, names);
    for (const change of changes) {
      result.changes.push({ ...change, field: `${path}[${(b ?? a)!.index}].${change.field}` });
    }
    for (const { side, field } of untold) result.untold.push({ side, field: `${path}.${field}` });
  }
}

function compareLinks(
  result: Comparison,
  path: string,
  types: readonly number[],
  old: Held,
  now: Held,
): void {
  const [was, is] = [old, now].map(({ subject, value }) =>
    [value].flat().map((handle) => subject && targetOf(subject, handle as Value, types))
  );
  if (was!.includes(undefined) || is!.includes(undefined)) {
    result.untold.push({ side: was!.includes(undefined) ? "old" : "new", field: path });
    return;
  }
  const found = (targets: (Part | null | undefined)[]): Part[] => targets.filter((t) => !!t);
  const pairing = new Pairing(found(was!), found(is!)).by(leadAlike);
  for (let i = 0; i < Math.max(pairing.old.length, pairing.now.length); i++) {
    const [from, to] = [pairing.old[i], pairing.now[i]].map((part) => part ? titleOf(part) : null);
    result.changes.push({ field: path, type: TEXT, old: from!, new: to! });
  }
}

function leadAlike(old: Part, now: Part): boolean {
  const [a, b] = [old.node, now.node];
  if (!a.layout || !b.layout) return a.origin.type === b.origin.type;
  return a.layout.name === b.layout.name && haveOneIdentity(old, now, false);
}
