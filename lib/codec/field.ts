/** A field table, and reading values by it. */

import { absent, type RecordValue, type Type, type Value } from "../../query/types.ts";
import { PastLength, Structure } from "../table/structure.ts";
import type { Codec, View } from "./codec.ts";

interface Documented {
  /** What the field means: a short phrase without a full stop. */
  readonly doc: string;
  /** The value can change from one boot to the next with no change to the machine. */
  readonly volatile?: boolean;
}

export interface FieldCodec<V extends Value = Value> extends Codec<V> {
  /** The value is a list of sub-records, each an `Origin` of these fields. */
  readonly entries?: { readonly name: string; readonly fields: Fields };
}

/**
 * A field that the bytes hold. Its value follows the spec; only its line follows dmidecode. `Name`
 * stands for the names of the fields in its table, here and below.
 */
export interface StoredField<Name extends string = string> extends Documented {
  readonly at: number | ((s: Structure) => number);
  readonly codec: FieldCodec;
  /** The field exists, as a value and as a line, only when this holds. */
  readonly when?: (s: Structure) => boolean;
  /** The value is null when that boolean field is false, whatever the source. Lines are not affected. */
  readonly nullUnless?: Name;
  /** The value is only another spelling of that field's. */
  readonly restates?: Name;
  /** Records of this length or more have a wider place for the value, unknown to old dmidecodes. */
  readonly extendedFromLength?: number;
  /** The value tells one machine, part or owner from another, so `--redact` replaces it. */
  readonly personal?: Personal;
  /**
   * The bytes of a personal value, where they are neither the string that `at` names nor the codec's
   * width from `at` on. It is asked even where the field is absent.
   */
  readonly personalBytes?: (s: Structure, at: number) => Uint8Array | null;

  /** The line's label. Neighbours with one label share the line, with `, ` between them. */
  readonly label?: string;
  readonly dmidecode?: LineQuirks;
}

/** `serial in hex` is stored as a little-endian number; `name` is that of a host, a rack or the like. */
export type Personal =
  | "serial"
  | "serial in hex"
  | "asset tag"
  | "name"
  | "UUID"
  | "MAC address"
  | "IP address";

/** A stored field that refers to no other by name, and so fits into any table. */
export type PlainField = StoredField<never>;

/** Where dmidecode's line for a field is not simply its label and its value. */
export interface LineQuirks {
  /** The field has no line of its own, but saved text tells its value in the line of this label. */
  readonly parsedFromLine?: string;
  /** The line is indented twice, under the line before it. */
  readonly indented?: boolean;
  /** The line is printed only for a structure of at least this length. */
  readonly minLength?: number;
  /** The line is printed only when this holds. */
  readonly shownIf?: (s: Structure, view: View) => boolean;
  /** `-q` hides the line. */
  readonly hiddenWhenQuiet?: boolean;
}

/** A field worked out from its siblings' values, so that it serves every source. */
export interface DerivedField<Name extends string = string> extends Documented {
  readonly type: Type;
  readonly derive: (sibling: Lookup<Name>) => Value;
}

export type Lookup<Name extends string = string> = (name: Name) => Value;

/** The other direction of a link: the structures of type `from` that point here. */
export interface Backlink extends Documented {
  readonly from: number;
  /** Their link fields. `devices.device` names one inside a list of sub-records. */
  readonly via: readonly string[];
}

export type Field<Name extends string = string> = StoredField<Name> | DerivedField<Name> | Backlink;

/** Fields by their names in queries, in the order of dmidecode's lines. */
export type Fields<Name extends string = string> = { readonly [Key in Name]: Field<NoInfer<Name>> };

/** Some fields to spread into a table. Their names are in the type, so that they can be checked. */
export type FieldGroup<Name extends string> = Readonly<Record<Name, PlainField>>;

/** A record's stored values as saved text or Linux states them, where there are no bytes. */
export interface Stated extends RecordValue {
  /** Undefined when the source lacks the field. Throws when the source is not allowed to tell. */
  stated(name: string): Value | undefined;
}

/** Where the values of a record, or of an entry in one of its lists, come from. */
export type Origin = Structure | Stated;

export function isStored(field: Field): field is StoredField {
  return "codec" in field;
}

/** A stored or derived field's value, with links as handles and sub-records as origins. */
export function valueOf(fields: Fields, name: string, origin: Origin): Value {
  return readerOf(fields, name)(origin);
}

/** `valueOf` for many records, with the field looked up once. */
export function readerOf(fields: Fields, name: string): (origin: Origin) => Value {
  const field = fields[name];
  if (!field || "via" in field) throw new TypeError(`${name} is no stored or derived field`);
  if (!isStored(field)) return (origin) => field.derive((other) => valueOf(fields, other, origin));
  const { codec, nullUnless } = field;
  const condition = nullUnless ? readerOf(fields, nullUnless) : null;
  const read = (at: number, s: Structure): Value => codec.read(s, at);
  return (origin) => {
    if (condition?.(origin) === false) return absent(codec.type);
    const value = origin instanceof Structure
      ? withField(field, origin, read)
      : origin.stated(name);
    return value ?? absent(codec.type);
  };
}

/** Calls `use` with the field's offset. Undefined when the structure does not hold the field. */
export function withField<T>(
  field: StoredField,
  s: Structure,
  use: (at: number, s: Structure) => T,
): T | undefined {
  try {
    const at = offsetOf(field, s);
    return at === undefined ? undefined : use(at, s);
  } catch (error) {
    if (error instanceof PastLength) return undefined;
    throw error;
  }
}

/** Undefined when the structure does not hold the field; finding that out may throw `PastLength`. */
export function offsetOf(field: StoredField, s: Structure): number | undefined {
  const at = typeof field.at === "number" ? field.at : field.at(s);
  return s.has(at, field.codec.width) && (field.when?.(s) ?? true) ? at : undefined;
}

/** The same fields, each with `prefix` and an underscore before its name. */
export function prefixed<Prefix extends string, Name extends string>(
  prefix: Prefix,
  fields: FieldGroup<Name>,
): FieldGroup<`${Prefix}_${Name}`> {
  const renamed = Object.entries(fields).map(([name, field]) => [`${prefix}_${name}`, field]);
  return Object.fromEntries(renamed);
}
