/** The schema from the root down: the path to each layout's records, and the root's own fields. */

import {
  BOOLEAN,
  lazyRecordOf,
  listOf,
  type Member,
  memberOf,
  NUMBER,
  recordOf,
  type RecordType,
  type RecordValue,
  TEXT,
  type Type,
  type Value,
  VERSION,
} from "../../query/types.ts";
import type { Layout } from "../codec/layout.ts";
import { oemLayouts, vendors } from "../oem/mod.ts";
import { STANDARD_LAYOUTS } from "../structures/mod.ts";
import { type SmbiosVersion, versionText } from "../table/version.ts";
import { limitListEntries, type Machine, type Node } from "./machine.ts";
import { MACHINE_CONCLUSIONS } from "./conclusions/mod.ts";
import { concluded, RecordTypes } from "./records.ts";

/** The type of `$`, whose value is a `Machine`. */
export const ROOT: RecordType = group("machine", "", allLeaves);

export const RECORDS: RecordTypes = new RecordTypes(() => ROOT);

/** The type of `$` under `--fleet`. */
export const FLEET: RecordType = recordOf("fleet", () => [["machines", {
  type: listOf(ROOT),
  doc: "Every machine that could be read, in the order of the inputs",
  get: (fleet: Fleet) => fleet.machines,
}]]);

export interface Fleet extends RecordValue {
  readonly machines: readonly Machine[];
}

/** The names that only group other names. Their value is the machine too. */
const GROUP_DOCS: Readonly<Record<string, string>> = {
  smbios: "The table itself",
  memory: "Memory sockets, modules and their addresses",
  oem: "Vendors' own records",
  cpu: "The processors that are present and working, taken together",
};

/** The path of a member that is not a group. The member is made when its group is first used. */
type Leaf = readonly [path: string, make: () => Member];

function group(name: string, prefix: string, define: () => readonly Leaf[]): RecordType {
  let defined: readonly Leaf[] | undefined;
  const leaves = (): readonly Leaf[] => defined ??= define();
  const names = (): Set<string> =>
    new Set(leaves().map(([path]) => path.slice(prefix.length).split(".", 1)[0]!));
  return lazyRecordOf(name, names, (key) => {
    const path = prefix + key;
    const leaf = leaves().find((leaf) => leaf[0] === path || leaf[0].startsWith(`${path}.`));
    if (!leaf || key.includes(".")) return undefined;
    return leaf[0] === path ? leaf[1]() : innerGroup(path, leaves);
  });
}

function innerGroup(path: string, around: () => readonly Leaf[]): Member {
  const prefix = `${path}.`;
  const type = group(path, prefix, () => around().filter((leaf) => leaf[0].startsWith(prefix)));
  const doc = GROUP_DOCS[path] ?? vendors().find(({ name }) => path === `oem.${name}`)?.doc;
  return { type, doc, get: (machine) => machine };
}

function allLeaves(): Leaf[] {
  return [
    ["source", () => ({
      type: TEXT,
      doc: "The input's path, or how the live table was read",
      get: (machine: Machine) => machine.inventory.source,
    })],
    ofVersion("version", VERSION, "The SMBIOS version that it follows", versionText),
    ofVersion("major", NUMBER, "The version's first number", ({ major }) => major),
    ofVersion("minor", NUMBER, "The version's second number", ({ minor }) => minor),
    ["smbios.complete", () => ({
      type: BOOLEAN,
      doc: "False when records may be missing",
      get: (machine: Machine) => machine.inventory.complete,
    })],
    ...layoutLeaves(STANDARD_LAYOUTS),
    ["oem", () => innerGroup("oem", () => layoutLeaves(oemLayouts()))],
    ["records", () => ({
      type: listOf(RECORDS.any),
      doc: "Every structure in table order, decoded or not",
      get: allRecords,
    })],
    ...Object.entries(MACHINE_CONCLUSIONS).map((
      [path, conclusion],
    ): Leaf => [path, () => concluded(conclusion, ROOT, path)]),
  ];
}

function ofVersion(
  name: string,
  type: Type,
  doc: string,
  read: (version: SmbiosVersion) => Value,
): Leaf {
  const get = ({ inventory: { version } }: Machine): Value => version && read(version);
  return [`smbios.${name}`, () => ({ type, doc, get })];
}

function allRecords(machine: Machine): readonly Node[] {
  const records = machine.records();
  const reason = machine.inventory.unavailableReason("all");
  if (reason !== null) {
    machine.warn({ code: "excerpt", message: `records is not the whole table: ${reason}` });
  }
  return records;
}

/** The layouts that share a name, and so a record type and a place in the graph. */
interface Family {
  readonly layouts: readonly Layout[];
  /** The first of them, whose name and place the others share. */
  readonly layout: Layout;
}

function layoutLeaves(all: readonly Layout[]): Leaf[] {
  const leaves: Leaf[] = [];
  for (const layouts of Map.groupBy(all, ({ name }) => name).values()) {
    const [layout] = layouts;
    if (!layout) continue;
    const family = { layouts, layout };
    const { first, list, only } = layout;
    if (first) leaves.push([first, () => firstOf(family, first)]);
    if (list) {
      leaves.push([list, () => only ? fieldOfAll(family, list, only) : allOf(family, list)]);
    }
  }
  return leaves;
}

/** The records that follow any of a family's layouts, in table order. */
function recordsOf(
  machine: Machine,
  { layouts, layout }: Family,
  path: string,
  extent?: "first",
): readonly Node[] {
  const canTell = ({ type }: Layout): boolean =>
    machine.inventory.unavailableReason(type, extent) === null;
  if (!layouts.some(canTell)) machine.require(path, layout.type, extent);
  return machine.memo(layouts, () => {
    return layouts.length === 1
      ? machine.recordsOf(layout.type).filter((node) => node.layout === layout)
      : machine.records().filter((node) => node.layout && layouts.includes(node.layout));
  });
}

function firstOf(family: Family, path: string): Member {
  const { list, doc, obsolete } = family.layout;
  return {
    type: RECORDS.of(family.layout),
    doc: list ? `The first of ${list}` : doc,
    obsolete,
    get: (machine: Machine) => recordsOf(machine, family, path, "first")[0] ?? null,
  };
}

function allOf(family: Family, path: string): Member {
  const { doc, obsolete } = family.layout;
  return {
    type: listOf(RECORDS.of(family.layout)),
    doc,
    obsolete,
    get: (machine: Machine) => recordsOf(machine, family, path),
  };
}

/** The list fields of that name, of all the records, end to end. */
function fieldOfAll(family: Family, path: string, name: string): Member {
  const { doc, obsolete } = family.layout;
  function field(): Member {
    const member = memberOf(RECORDS.of(family.layout), name);
    if (member) return member;
    throw new TypeError(`a ${family.layout.name} has no field ${name}`);
  }
  return {
    get type(): Type {
      return field().type;
    },
    doc,
    obsolete,
    get(machine: Machine): Value[] {
      const all = recordsOf(machine, family, path).flatMap((node) => field().get(node));
      limitListEntries(all.length);
      return all;
    },
  };
}
