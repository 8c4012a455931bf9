/** Lists within lists, records that queries build, and the type that two types have in common. */

import type { Run } from "./budget.ts";
import type { Dictionary, List, Typed, Unary } from "./plan.ts";
import { canonicalOf, scalarText } from "./text.ts";
import {
  absent,
  isScalar,
  listOf,
  type Member,
  type NumberType,
  type RecordType,
  type RecordValue,
  TEXT,
  type Type,
  type Value,
  VERSION,
} from "./types.ts";

/** What is left when every level of list is taken away. */
export function innermost(type: Type): Type {
  return type.kind === "list" ? innermost(type.element) : type;
}

export function withInnermost(type: Type, inner: Type): Type {
  return type.kind === "list" ? listOf(withInnermost(type.element, inner)) : inner;
}

/** What an allocation costs in steps, beyond its contents. */
export const ALLOCATION = 4;

export function append(target: Value[], more: List, run: Run): void {
  run.spendOnGrowth(target, more.length);
  for (const element of more) target.push(element);
}

export function eachElement(apply: Unary): Unary {
  return (list, run) => {
    run.spend(ALLOCATION + (list as List).length);
    return (list as List).map((element) => apply(element, run));
  };
}

/** Makes a function on the innermost values work on a value of the whole type. */
export function eachInnermost(type: Type, apply: Unary): Unary {
  return type.kind === "list" ? eachElement(eachInnermost(type.element, apply)) : apply;
}

/** At run time such a record is the list of its values, so no key can clash with anything. */
export function builtRecord(fields: Iterable<readonly [string, Typed]>): RecordType {
  const members = new Map<string, Member>();
  for (const [key, { type, doc }] of fields) {
    const index = members.size;
    members.set(key, { type, doc, get: (record) => (record as List)[index]! });
  }
  return { kind: "record", name: "record", built: true, members: () => members };
}

/** The members of two built records, paired by key; null unless they have the same keys. */
export function pairMembers(a: Type, b: Type): [string, Member, Member][] | null {
  if (a.kind !== "record" || b.kind !== "record" || !a.built || !b.built) return null;
  const ours = [...a.members()], theirs = b.members();
  if (ours.length !== theirs.size || !ours.every(([key]) => theirs.has(key))) return null;
  return ours.map(([key, member]) => [key, member, theirs.get(key)!]);
}

/** Remembers each answer. Built types share their parts, so a walk without this is exponential. */
export function cachedByType<T>(work: (type: Type) => T): (type: Type) => T {
  const known = new WeakMap<Type, T>();
  return (type) => {
    if (!known.has(type)) known.set(type, work(type));
    return known.get(type)!;
  };
}

export function cachedByPair<T>(work: (a: Type, b: Type) => T): (a: Type, b: Type) => T {
  const known = cachedByType((a) => cachedByType((b) => work(a, b)));
  return (a, b) => known(a)(b);
}

function commonNumber(a: NumberType, b: NumberType): NumberType {
  const unit = a.unit && b.unit && a.unit !== b.unit ? undefined : a.unit ?? b.unit;
  const hexDigits = a.hexDigits === b.hexDigits ? a.hexDigits : undefined;
  return { kind: "number", unit, hexDigits, wide: a.wide || b.wide };
}

const READ_AS_TEXT = ["text", "version", "enum", "date"];

/** The type that can hold the values of both, or null. */
export const commonType: (a: Type, b: Type) => Type | null = cachedByPair((a, b) => {
  if (a === b || b.kind === "null") return a;
  if (a.kind === "null") return b;
  if (a.kind === "number" && b.kind === "number") return commonNumber(a, b);
  if (a.kind === "enum" && b.kind === "enum") return a.labels === b.labels ? a : TEXT;
  if (a.kind === "list" && b.kind === "list") {
    const element = commonType(a.element, b.element);
    return element && listOf(element);
  }
  if (a.kind === "map" && b.kind === "map") {
    const value = commonType(a.value, b.value);
    return value && { ...a, value };
  }
  if (isScalar(a) && a.kind === b.kind) return canonicalOf(b) ? b : a;
  if (READ_AS_TEXT.includes(a.kind) && READ_AS_TEXT.includes(b.kind)) {
    return [a.kind, b.kind].sort().join() === "text,version" ? VERSION : TEXT;
  }
  const fields = pairMembers(a, b)?.map(([key, ours, theirs]) => {
    const doc = ours.doc === theirs.doc ? ours.doc : undefined;
    return [key, { type: commonType(ours.type, theirs.type)!, doc }] as const;
  });
  return fields?.every(([, { type }]) => type) ? builtRecord(fields) : null;
});

/** Turns values into a common type, or any scalar into text. Null when they fit as they are. */
export const converter: (from: Type, to: Type) => Unary | null = cachedByPair<Unary | null>(
  (from, to) => {
    if (from === to) return null;
    if (from.kind === "null") return absent(to) === null ? null : () => absent(to);
    if (from.kind === "list" && to.kind === "list") {
      const convert = converter(from.element, to.element);
      return convert && eachElement(convert);
    }
    if (from.kind === "map" && to.kind === "map") {
      const convert = converter(from.value, to.value);
      return convert && ((map, run) => {
        run.spend(ALLOCATION * (4 + (map as Dictionary).size));
        return new Map([...map as Dictionary].map(([key, value]) => [key, convert(value, run)]));
      });
    }
    const parts = pairMembers(to, from)?.map(([, wanted, member]) => ({
      member,
      convert: converter(member.type, wanted.type) ?? ((value) => value) satisfies Unary,
    }));
    if (parts) {
      return (record, run) => {
        if (record === null) return null;
        run.spend(ALLOCATION + parts.length);
        return parts.map(({ member, convert }) => convert(member.get(record as RecordValue), run));
      };
    }
    if (to.kind !== "text" && to.kind !== "version") return null;
    if (from.kind === "text" || from.kind === "version" || from.kind === "date") return null;
    return (value, run) => {
      run.spend(ALLOCATION);
      return value === null ? null : scalarText(from, value);
    };
  },
);

export interface Extent {
  readonly depth: number;
  readonly size: number;
}

/** How deep and how large a type is, where a record of the schema counts as one value. */
export const extentOf: (type: Type) => Extent = cachedByType((type) => {
  const parts: (readonly [string, Type])[] = [];
  if (type.kind === "list") parts.push(["", type.element]);
  if (type.kind === "map") parts.push(["", type.value]);
  if (type.kind === "record" && type.built) {
    for (const [key, member] of type.members()) parts.push([key, member.type]);
  }
  let depth = 0, size = 1;
  for (const [key, part] of parts) {
    const extent = extentOf(part);
    depth = Math.max(depth, extent.depth + 1);
    size += key.length + extent.size;
  }
  return { depth, size };
});
