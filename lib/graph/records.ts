/** Turns field tables into the record types that queries see. */

import {
  isScalar,
  lazyRecordOf,
  listOf,
  type Member,
  NUMBER,
  type NumberType,
  type RecordType,
  type RecordValue,
  TEXT,
  type Type,
  type Value,
} from "../../query/types.ts";
import {
  type Backlink,
  type Field,
  type Fields,
  isStored,
  type Origin,
  readerOf,
  valueOf,
} from "../codec/field.ts";
import { hexBytes } from "../codec/form.ts";
import type { Layout } from "../codec/layout.ts";
import { textValue } from "../codec/text.ts";
import { ifAvailable, isUnavailable, unavailableAs } from "../errors.ts";
import { layoutsOfType, titleOf } from "../source/layouts.ts";
import { Structure } from "../table/structure.ts";
import type { Conclusion, Conclusions } from "./conclusions/conclusion.ts";
import { concludeFrom, RECORD_CONCLUSIONS } from "./conclusions/mod.ts";
import { doubtAbout, follow, referrers } from "./links.ts";
import type { GraphRecord, Node } from "./machine.ts";

export const HANDLE: NumberType = { kind: "number", hexDigits: 4 };

/** Reads a field as it is stored: a link gives its handle, and a list of entries their origins. */
type Read = (owner: GraphRecord) => Value;

/** The record types of one root. Each is made on first use, and only once. */
export class RecordTypes {
  /** What every structure has, whether or not it is decoded. */
  readonly any: RecordType = this.#recordType(
    "record",
    () => RAW_MEMBERS.keys(),
    (name) => RAW_MEMBERS.get(name),
  );
  readonly #root: () => RecordType;
  readonly #named = new Map<string, RecordType>();

  constructor(root: () => RecordType) {
    this.#root = root;
  }

  /** Layouts that share a name share a type, so each record is read by its own layout's fields. */
  of(layout: Layout): RecordType {
    return this.#typeNamed(layout.name, () => {
      const conclusions = RECORD_CONCLUSIONS[layout.name] ?? {};
      const path = layout.first ?? layout.list ?? layout.name;
      const own = (name: string): Member | undefined =>
        Object.hasOwn(conclusions, name)
          ? concluded(conclusions[name]!, this.of(layout), `${path}.${name}`)
          : this.#field(layout.fields(), name, path, layout);
      return this.#recordType(layout.name, () => namesOf(layout.fields(), conclusions), own);
    });
  }

  #typeNamed(name: string, make: () => RecordType): RecordType {
    const type = this.#named.get(name) ?? make();
    this.#named.set(name, type);
    return type;
  }

  /** A record's own members stand between those of its header and its machine. */
  #recordType(
    name: string,
    ownNames: () => Iterable<string>,
    own: (name: string) => Member | undefined,
  ): RecordType {
    return lazyRecordOf(
      name,
      () => [...HEADER_MEMBERS.keys(), ...ownNames(), "machine"],
      (key) => key === "machine" ? this.#machine() : own(key) ?? HEADER_MEMBERS.get(key),
    );
  }

  #machine(): Member {
    return {
      type: this.#root(),
      doc: "The machine that the record belongs to",
      get: (node: Node) => node.machine,
      printed: null,
    };
  }

  /** `layout` is the one that the fields are of, unless they are those of a list's entries. */
  #field(fields: Fields, name: string, path: string, layout?: Layout): Member | undefined {
    if (!Object.hasOwn(fields, name)) return undefined;
    let usual: ((origin: Origin) => Value) | undefined;
    const read: Read = (owner) => {
      const own = layout && (owner as Node).layout;
      if (own && own !== layout) return valueOf(own.fields(), name, owner.origin);
      return (usual ??= readerOf(fields, name))(owner.origin);
    };
    return this.#member(fields[name]!, read, `${path}.${name}`);
  }

  #member(field: Field, read: Read, path: string): Member {
    const { doc } = field;
    if ("via" in field) return this.#backlink(field, path);
    if (!isStored(field)) return { type: field.type, doc, get: read };
    const { type, linksTo, entries } = field.codec;
    if (linksTo) return { ...this.#link(linksTo, type.kind === "list", read, path), doc };
    if (!entries) return { type, doc, get: read, isQuick: isScalar(type) };
    const { name, fields } = entries;
    const made = new WeakMap<GraphRecord, GraphRecord[]>();
    const entryType = (): RecordType =>
      lazyRecordOf(name, () => Object.keys(fields), (key) => this.#field(fields, key, path));
    return {
      type: listOf(this.#typeNamed(name, entryType)),
      doc,
      get(owner: GraphRecord): GraphRecord[] {
        const { machine } = owner;
        const records = made.get(owner) ?? machine.listEntries(read(owner) as Origin[]);
        made.set(owner, records);
        return records;
      },
    };
  }

  #link(types: readonly number[], many: boolean, read: Read, path: string): Member {
    const target = this.#target(types);
    const oneOrList = (type: Type): Type => many ? listOf(type) : type;
    function each(owner: GraphRecord, convert: (handle: number | null) => Value): Value {
      const stored = read(owner);
      return many ? (stored as number[]).map(convert) : convert(stored as number | null);
    }
    const isTarget = (node: Node | null): boolean =>
      node !== null && (target === this.any || node.layout?.name === target.name);
    return {
      type: oneOrList(target),
      get(owner: GraphRecord): Value {
        owner.machine.require(path, "handles");
        return each(owner, (handle) => {
          const node = follow(owner.machine, handle, types, path);
          return isTarget(node) ? node : null;
        });
      },
      printed: {
        type: oneOrList(HANDLE),
        get: (owner: GraphRecord) =>
          each(owner, (handle) => {
            const { machine } = owner;
            const mayLeadToRecord = handle !== null &&
              (isTarget(machine.find(handle, types)) || doubtAbout(machine, types) !== null);
            return mayLeadToRecord ? handle : null;
          }),
      },
    };
  }

  /** Where the source cannot tell, the printed list is null: an empty one would be a false answer. */
  #backlink(backlink: Backlink, path: string): Member {
    const get = (node: Node): readonly Node[] => referrers(node, backlink, path);
    return {
      type: listOf(this.#target([backlink.from])),
      doc: backlink.doc,
      get,
      printed: {
        type: listOf(HANDLE),
        get: (node: Node) => ifAvailable(() => get(node).map(({ origin }) => origin.handle)),
      },
    };
  }

  #target(types: readonly number[]): RecordType {
    const [first, ...others] = types.flatMap((type) => layoutsOfType(type));
    return first && others.every(({ name }) => name === first.name) ? this.of(first) : this.any;
  }
}

function namesOf(fields: Fields, conclusions: Conclusions): string[] {
  const names = Object.keys(fields);
  for (const [name, { after = "" }] of Object.entries(conclusions)) {
    names.splice(names.indexOf(after) + 1 || names.length, 0, name);
  }
  return names;
}

/** A conclusion as a member of the records of `ownerType`. Errors call it `path`. */
export function concluded(conclusion: Conclusion, ownerType: RecordType, path: string): Member {
  const { type, doc } = conclusion;
  function get(record: RecordValue): Value {
    try {
      return concludeFrom(conclusion, ownerType, record);
    } catch (error) {
      throw isUnavailable(error) ? unavailableAs(path, error) : error;
    }
  }
  if (!conclusion.needsOtherRecords) return { type, doc, get };
  return {
    type,
    doc,
    get,
    printed: { type, doc, get: (record) => ifAvailable(() => get(record)) },
  };
}

const HEADER_MEMBERS = new Map<string, Member>([
  ["handle", {
    type: HANDLE,
    doc: "The number that links refer to it by",
    get: (node: Node) => node.origin.handle,
  }],
  ["dmi_type", { type: NUMBER, doc: "Its SMBIOS type", get: (node: Node) => node.origin.type }],
  ["dmi_length", {
    type: { kind: "number", unit: "bytes" },
    doc: "Its length without the strings",
    get: (node: Node) => node.origin.length,
  }],
]);

const RAW_MEMBERS = new Map<string, Member>([
  ["name", { type: TEXT, doc: "Its type's title", get: (node: Node) => titleOf(node.origin) }],
  ["data", {
    type: TEXT,
    doc: "Its header and data in hex, two digits a byte",
    get: ({ origin }: Node) =>
      origin instanceof Structure
        ? hexBytes(origin.slice(0, origin.length), "").toLowerCase()
        : null,
  }],
  ["strings", {
    type: listOf(TEXT),
    doc: "Its strings, in order",
    get: ({ origin }: Node) => origin instanceof Structure ? origin.strings().map(textValue) : [],
  }],
]);
