/** The types of the query language, and the values that stand for them at run time. */

/** A `bigint` only for an integer outside the safe range, so that `===` compares any two. */
export type Num = number | bigint;

/** A code with its label. The code is null when a source gave a label that several codes share. */
export interface EnumValue {
  readonly code: number | null;
  readonly label: string;
}

/**
 * Only the members of a record's type know how to read it. An object is a record if its own type
 * extends this one: the mark exists only for the compiler, which refuses every other object.
 */
export interface RecordValue {
  readonly isRecord?: never;
}

/** Values carry no tag; the static type says which one this is. A date is `YYYY-MM-DD`. */
export type Value =
  | null
  | boolean
  | string
  | Num
  | EnumValue
  | RecordValue
  | readonly Value[]
  | ReadonlyMap<string, Value>;

/** Gives one spelling for all the ways to write a value, and any other text unchanged. */
export type Canonical = (text: string) => string;

/** `null` is the type of the literal alone, and of the elements of `[]`. */
export interface SimpleType {
  readonly kind: "null" | "text" | "version" | "size" | "boolean" | "date";
  /** Set on text that people write in several ways. `==`, `!=` and `in` compare by it. */
  readonly canonical?: Canonical;
}

export interface NumberType {
  readonly kind: "number";
  readonly unit?: string;
  /** People read this number in hexadecimal, padded to so many digits. */
  readonly hexDigits?: number;
  /** The number may need all of 64 bits. */
  readonly wide?: boolean;
}

export interface EnumType {
  readonly kind: "enum";
  /** Every label with a code that can carry it. Either may appear more than once. */
  labels(): readonly EnumValue[];
}

export interface ListType {
  readonly kind: "list";
  readonly element: Type;
}

/** Keys are text, in order of insertion. */
export interface MapType {
  readonly kind: "map";
  readonly value: Type;
  /** Set when the keys were made of text that has a canonical spelling. */
  readonly canonicalKey?: Canonical;
}

export interface RecordType {
  readonly kind: "record";
  /** What messages call it, such as `memory device`. */
  readonly name: string;
  /** True for a record that a query builds with `{…}`. */
  readonly built?: boolean;
  /** A function, because types refer to each other and most are never looked at. */
  members(): ReadonlyMap<string, Member>;
}

export interface Member {
  readonly type: Type;
  readonly doc?: string;
  /** May throw, when the source of the record cannot tell. The error passes through the query. */
  get(record: RecordValue): Value;
  /** Set on links: what stands in when the whole record is printed, or null to leave it out. */
  readonly printed?: Member | null;
  /** True when `get` only looks a value up, so that a run need not remember what it gave. */
  readonly isStored?: boolean;
  /** Reading it takes no longer than the value is long, so a short run need not remember it. */
  readonly isQuick?: boolean;
  /** True when newer members replace this one. Hints name it last. */
  readonly obsolete?: boolean;
}

export type Type = SimpleType | NumberType | EnumType | ListType | MapType | RecordType;

export const NULL: SimpleType = { kind: "null" };
export const TEXT: SimpleType = { kind: "text" };
export const VERSION: SimpleType = { kind: "version" };
export const SIZE: SimpleType = { kind: "size" };
export const BOOLEAN: SimpleType = { kind: "boolean" };
export const DATE: SimpleType = { kind: "date" };
export const NUMBER: NumberType = { kind: "number" };

export function listOf(element: Type): ListType {
  return { kind: "list", element };
}

export function mapOf(value: Type): MapType {
  return { kind: "map", value };
}

/** A record type whose members are worked out on first use. */
export function recordOf(
  name: string,
  define: () => Iterable<readonly [string, Member]>,
): RecordType {
  let members: ReadonlyMap<string, Member> | undefined;
  return { kind: "record", name, members: () => members ??= new Map(define()) };
}

/** Kept apart from the types, so that a copy with other members does not inherit one. */
const memberLookups = new WeakMap<RecordType, (name: string) => Member | undefined>();

/** A record type of many members, of which a query names few. Each is made on its first use. */
export function lazyRecordOf(
  name: string,
  names: () => Iterable<string>,
  make: (name: string) => Member | undefined,
): RecordType {
  const made = new Map<string, Member>();
  function member(key: string): Member | undefined {
    const found = made.get(key) ?? make(key);
    if (found) made.set(key, found);
    return found;
  }
  const type = recordOf(name, () => Array.from(names(), (key) => [key, member(key)!]));
  memberLookups.set(type, member);
  return type;
}

/** One member, without making the others where the type allows. */
export function memberOf(type: RecordType, name: string): Member | undefined {
  return memberLookups.get(type)?.(name) ?? type.members().get(name);
}

/** True for a type that fits on a line or in a cell. */
export function isScalar(type: Type): boolean {
  return type.kind !== "list" && type.kind !== "map" && type.kind !== "record";
}

/** What stands for "nothing": lists and maps are empty, never null. */
export function absent(type: Type): Value {
  return type.kind === "list" ? [] : type.kind === "map" ? new Map() : null;
}

const printedCache = new WeakMap<RecordType, readonly (readonly [string, Member])[]>();

/** The members that make up a whole record. Links are not followed, so a walk always ends. */
export function printedMembers(type: RecordType): readonly (readonly [string, Member])[] {
  let members = printedCache.get(type);
  if (!members) {
    members = [...type.members()].flatMap(([name, member]) =>
      member.printed === null ? [] : [[name, member.printed ?? member] as const]
    );
    printedCache.set(type, members);
  }
  return members;
}

/** The one representation of an integer: see {@link Num}. */
export function exact(integer: bigint): Num {
  const rounded = Number(integer);
  return Number.isSafeInteger(rounded) ? rounded : integer;
}

/** How a code without a label reads. */
export function unlabelled(code: number): EnumValue {
  return { code, label: `0x${code.toString(16).toUpperCase().padStart(2, "0")}` };
}
