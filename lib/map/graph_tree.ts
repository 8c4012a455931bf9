/** A machine's whole graph as the `<dmiq>` tree. */

import { memberOf, recordOf, type RecordType, type Type } from "../../query/types.ts";
import type { Machine } from "../graph/machine.ts";
import { ROOT } from "../graph/root.ts";
import { ANY_NAMES, type Outline, type XmlElement, xmlTree } from "../output/xml.ts";
import { STANDARD_LAYOUTS } from "../structures/mod.ts";
import { tooManyNodes } from "./dom.ts";

/** So many bytes of one type's records can hold more entries than a map may read. */
const MAX_LIST_BYTES = 2 ** 20;

/** The root, with a check before each member that needs one. */
const CHECKED_ROOT: RecordType = recordOf(ROOT.name, () => {
  const members = new Map(ROOT.members());
  function check(name: string, require: (machine: Machine) => void): void {
    const member = members.get(name);
    if (!member) throw new TypeError(`the root has no member ${name}`);
    members.set(name, {
      ...member,
      get(machine: Machine) {
        require(machine);
        return member.get(machine);
      },
    });
  }
  // In an excerpt, a query of `records` only warns.
  check("records", (machine) => machine.require("records", "all"));
  // These lists join the entries of all records, and the graph makes them whole.
  for (const { type, list, only } of STANDARD_LAYOUTS) {
    if (!list || !only) continue;
    check(list, ({ inventory }) => {
      const bytes = inventory.table?.structuresOf(type)
        .reduce((sum, record) => sum + record.whole().length, 0);
      if (bytes && bytes > MAX_LIST_BYTES) throw tooManyNodes();
    });
  }
  return members;
});

export function graphTree(machine: Machine): XmlElement {
  return xmlTree(CHECKED_ROOT, machine, "", "mark");
}

export const GRAPH_OUTLINE: Outline = outlineOf(ROOT);

function outlineOf(type: Type): Outline {
  if (type.kind === "list") {
    return type.element.kind === "list" ? ANY_NAMES : outlineOf(type.element);
  }
  if (type.kind === "map") return ANY_NAMES;
  return {
    child(name): Outline | null {
      const member = type.kind === "record" && memberOf(type, name);
      return member && member.printed !== null ? outlineOf((member.printed ?? member).type) : null;
    },
  };
}
