/** What is left of a table's records once they are printed as text and read back. */

import type { View } from "../codec/codec.ts";
import { SavedLines } from "../codec/lines.ts";
import { scanFields } from "../codec/scan.ts";
import { ifAvailable } from "../errors.ts";
import { LayoutReader } from "../graph/layout_reader.ts";
import type { Machine, Node } from "../graph/machine.ts";
import { recordLines } from "../output/dmidecode/record.ts";
import { isPrintable, Structure } from "../table/structure.ts";

const DOT = ".".charCodeAt(0);

/** The record as it would be if it came from the same kind of source as `other`. */
export function readLike(record: LayoutReader, { node: other }: LayoutReader): LayoutReader {
  const { node, node: { machine, origin } } = record;
  if (!(origin instanceof Structure) || other.machine.inventory.table) return record;
  if (other.origin instanceof Structure) {
    return machine.memo(origin, () => LayoutReader.of(node, withDots(origin)));
  }
  return machine.memo(throughText, () => throughText(machine, other.machine)).get(node) ?? record;
}

/** All at once, because some lines count on from one record to the next. */
function throughText(machine: Machine, text: Machine): Map<Node, LayoutReader> {
  const isUnprivileged = ifAvailable(() => text.records()) === null;
  const quiet = !isUnprivileged && text.inventory.unavailableReason("handles") !== null;
  const view: View = { quiet, counters: new Map() };
  const printed = new Map<Node, LayoutReader>();
  for (const node of machine.records()) {
    const { origin, layout } = node;
    if (!layout || !(origin instanceof Structure)) continue;
    const length = quiet ? null : origin.length;
    const lines = SavedLines.from(recordLines(origin, view), length, origin.context.version);
    const values = layout.scan?.(lines) ?? scanFields(layout.fields(), lines);
    printed.set(node, LayoutReader.of(node, values));
  }
  return printed;
}

/** Text prints the strings of a record in hex with a dot for each unprintable byte. */
function withDots(s: Structure): Structure {
  const bytes = s.whole().map((byte, at) =>
    at < s.length || byte === 0 || isPrintable(byte) ? byte : DOT
  );
  return new Structure(s.context, bytes, 0, bytes.length);
}
