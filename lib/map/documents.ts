/** What a map runs on: a machine's XML view, or an XML document. */

import { recordOf, type RecordType } from "../../query/types.ts";
import { InputError, unavailable } from "../errors.ts";
import type { Machine } from "../graph/machine.ts";
import { ROOT } from "../graph/root.ts";
import { xmlTree } from "../output/xml.ts";
import { documentOf, type DomNode } from "./dom.ts";
import { readXml } from "./xml_reader.ts";

const MAX_DOCUMENT_BYTES = 16 * 2 ** 20;

/** `records` warns whenever an excerpt is read through it, and most maps never look there. */
const VIEW: RecordType = recordOf(ROOT.name, () => {
  const records = ROOT.members().get("records")!;
  return new Map(ROOT.members()).set("records", {
    ...records,
    get(machine: Machine) {
      machine.require("records", "all");
      return records.get(machine);
    },
  });
});

export function viewOf(machine: Machine): DomNode {
  return documentOf(xmlTree(VIEW, machine, "", "mark"));
}

export function readDocument(contents: string | Uint8Array): DomNode {
  if (contents.length > MAX_DOCUMENT_BYTES) {
    throw new InputError("too-large", "it is larger than the limit of 16 MiB for an XML document");
  }
  const fault = (line: number, reason: string): InputError =>
    new InputError("unreadable", `line ${line}: ${reason}`);
  const document = readXml(contents, fault);
  if (document.documentElement.name === "dmiq") markGaps(document);
  return document;
}

/** What the source of a saved view could not tell, the view cannot either. */
function markGaps(node: DomNode): void {
  if (node.getAttribute("unavailable") === "true") {
    const wanted = `${node.name} (line ${node.line})`;
    node.unavailable = unavailable(wanted, "the source of this XML could not; save a whole table");
  }
  node.children.forEach(markGaps);
}
