/** Turns field tables into the record types that queries see. */

import {
  isScalar,
  listOf,
  type Member,
  NUMBER,
  type NumberType,
  recordOf,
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
import type { Conclusion } from "./conclusions/conclusion.ts";
import { concludeFrom, RECORD_CONCLUSIONS } from "./conclusions/mod.ts";
import { doubtAbout, follow, referrers } from "./links.ts";
import type { GraphRecord, Node } from "./machine.ts";

export const HANDLE: NumberType = { kind: "number", hexDigits: 4 };

type Members = (readonly [string, Member])[];
/** Reads a field as it is stored: a link gives its handle, and a list of entries their origins. */
type Read = (owner: GraphRecord) => Value;

/** The record types of one root. Each is made on first use, and only once. */
export class RecordTypes {
  /** What every structure has, whether or not it is decoded. */
  readonly any: RecordType = recordOf("record", () => this.#withCommonMembers(RAW_MEMBERS));
  readonly #root: () => RecordType;
  readonly #named = new Map<string, RecordType>();

  constructor(root: () => RecordType) {
    this.#root = root;
  }

  /** Layouts that share a name share a type, so each record is read by its own layout's fields. */
  of(layout: Layout): RecordType {
    return this.#typeNamed(layout.name, () => {
      const path = layout.first ?? layout.list ?? layout.name;
      const members = this.#members(layout.fields(), path, layout);
      for (const [name, conclusion] of Object.entries(RECORD_CONCLUSIONS[layout.name] ?? {})) {
        const at = members.findIndex(([other]) => other === conclusion.after) + 1 || members.length;
        members.splice(at, 0, [name, concluded(conclusion, this.of(layout), `${path}.${name}`)]);
      }
      return this.#withCommonMembers(members);
    });
  }

  #typeNamed(name: string, define: () => Members): RecordType {
    const type = this.#named.get(name) ?? recordOf(name, define);
    this.#named.set(name, type);
    return type;
  }

  #withCommonMembers(own: Members): Members {
    const machine: Member = {
      type: this.#root(),
      doc: "The machine that the record belongs to",
      get: (node: Node) => node.machine,
      printed: null,
    };
    return [...HEADER_MEMBERS, ...own, ["machine", machine]];
  }

  /** `layout` is the one that the fields are of, unless they are those of a list's entries. */
  #members(fields: Fields, path: string, layout?: Layout): Members {
    return Object.entries(fields).map(([name, field]) => {
      let usual: ((origin: Origin) => Value) | undefined;
      const read: Read = (owner) => {
        const own = layout && (owner as Node).layout;
        if (own && own !== layout) return valueOf(own.fields(), name, owner.origin);
        return (usual ??= readerOf(fields, name))(owner.origin);
      };
      return [name, this.#member(field, read, `${path}.${name}`)];
    });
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
    return {
      type: listOf(this.#typeNamed(name, () => this.#members(fields, path))),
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

const HEADER_MEMBERS: Members = [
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
];

const RAW_MEMBERS: Members = [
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
];
