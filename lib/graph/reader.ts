/**
 * Reads the graph by path, for dmiq's own code. It sees exactly what a query sees.
 *
 * A read has three outcomes: a value; null, when the machine has no such value; or an `InputError`
 * with the code `unavailable`, when the source cannot tell.
 *
 * ```ts ignore
 * const root = new Reader(ROOT, machine);
 * root.list("memory.devices").map((device) => device.label("array.use")); // may throw
 * root.lenient.text("system.serial"); // null without root
 * ```
 */

import {
  type EnumValue,
  type Member,
  memberOf,
  type Num,
  type RecordType,
  type RecordValue,
  type Type,
  type Value,
} from "../../query/types.ts";
import { ifAvailable, isUnavailable } from "../errors.ts";

/** One record, or the root. A path such as `array.use` may follow links, but not lists. */
export class Reader {
  readonly type: RecordType;
  readonly record: RecordValue;
  readonly #isLenient: boolean;

  constructor(type: RecordType, record: RecordValue, isLenient: boolean = false) {
    this.type = type;
    this.record = record;
    this.#isLenient = isLenient;
  }

  /** The same record, but what the source cannot tell reads as null, or as an empty list. */
  get lenient(): Reader {
    return this.#isLenient ? this : new Reader(this.type, this.record, true);
  }

  /** Why the source cannot tell a value, with the way out; null when it can. */
  unavailableReason(path: string): string | null {
    try {
      this.#follow(path);
      return null;
    } catch (error) {
      if (isUnavailable(error)) return error.message;
      throw error;
    }
  }

  value(path: string): Value {
    return this.#isLenient ? ifAvailable(() => this.#follow(path)) : this.#follow(path);
  }

  /** Text, a version or a date. */
  text(path: string): string | null {
    return this.#valueOfKind(path, ["text", "version", "date"]) as string | null;
  }

  /** A number or a size. */
  number(path: string): Num | null {
    return this.#valueOfKind(path, ["number", "size"]) as Num | null;
  }

  boolean(path: string): boolean | null {
    return this.#valueOfKind(path, ["boolean"]) as boolean | null;
  }

  label(path: string): string | null {
    return (this.#valueOfKind(path, ["enum"]) as EnumValue | null)?.label ?? null;
  }

  /** The record that a path leads to. */
  at(path: string): Reader | null {
    const record = this.value(path) as RecordValue | null;
    return record && new Reader(recordType(this.typeAt(path), path), record, this.#isLenient);
  }

  /** The records of a list, without links that lead nowhere. */
  list(path: string): Reader[] {
    const list = this.typeAt(path);
    if (list.kind !== "list") throw new TypeError(`${path} is not a list`);
    const type = recordType(list.element, path);
    return (this.value(path) as readonly (RecordValue | null)[] | null ?? [])
      .flatMap((record) => record ? new Reader(type, record, this.#isLenient) : []);
  }

  typeAt(path: string): Type {
    return stepsOf(this.type, path).at(-1)!.type;
  }

  #valueOfKind(path: string, kinds: readonly Type["kind"][]): Value {
    if (kinds.includes(this.typeAt(path).kind)) return this.value(path);
    throw new TypeError(`${path} is not of the kind ${kinds.join(" or ")}`);
  }

  #follow(path: string): Value {
    let value: Value = this.record;
    for (const member of stepsOf(this.type, path)) {
      if (value === null) return null;
      value = member.get(value as RecordValue);
    }
    return value;
  }
}

function recordType(type: Type, path: string): RecordType {
  if (type.kind === "record") return type;
  throw new TypeError(`${path} does not lead to a record`);
}

const knownPaths = new WeakMap<RecordType, Map<string, readonly Member[]>>();

/** The members that a path passes through. They are looked up once for all records of a type. */
function stepsOf(start: RecordType, path: string): readonly Member[] {
  const paths = knownPaths.get(start) ?? new Map<string, readonly Member[]>();
  const known = paths.get(path);
  if (known) return known;
  const steps: Member[] = [];
  for (const name of path.split(".")) {
    const owner = recordType(steps.at(-1)?.type ?? start, path);
    const member = memberOf(owner, name);
    if (!member) throw new TypeError(`a ${owner.name} has no field ${name}`);
    steps.push(member);
  }
  knownPaths.set(start, paths.set(path, steps));
  return steps;
}
