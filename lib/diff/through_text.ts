/** What is left of records once they are printed as text and read back. */

import type { View } from "../codec/codec.ts";
import type { Origin, StoredField } from "../codec/field.ts";
import { SavedLines } from "../codec/lines.ts";
import { showField } from "../codec/print.ts";
import { scanFields } from "../codec/scan.ts";
import type { Node } from "../graph/machine.ts";
import { recordLines } from "../output/dmidecode/record.ts";
import { Structure } from "../table/structure.ts";
import { ASSUMED_VERSION } from "../table/version.ts";

/** All at once, because some lines count on from one record to the next. */
export function throughText(nodes: readonly Node[], quiet: boolean): Map<Node, Origin> {
  const view: View = { quiet, counters: new Map() };
  const printed = new Map<Node, Origin>();
  for (const node of nodes) {
    const { origin, layout } = node;
    if (!layout || !(origin instanceof Structure)) continue;
    const lines = SavedLines.from(
      recordLines(origin, view),
      quiet ? null : origin.length,
      origin.context.version,
    );
    printed.set(node, layout.scan?.(lines) ?? scanFields(layout.fields(), lines));
  }
  return printed;
}

const LONGEST = 0xff;
const optional = new WeakMap<StoredField, boolean>();

/** Whether dmidecode says "no value" by leaving the line out. The spec's "none" is 00 or FF. */
export function hasOptionalLine(type: number, field: StoredField): boolean {
  if (!optional.has(field)) {
    const context = { version: ASSUMED_VERSION, quirks: false, structuresOf: () => [] };
    const isSilent = (filler: number): boolean => {
      const bytes = new Uint8Array(LONGEST + 2).fill(filler, 0, LONGEST);
      bytes.set([type, LONGEST]);
      const s = new Structure(context, bytes, 0, bytes.length);
      return showField(field, s, { quiet: false, counters: new Map() }) === null;
    };
    optional.set(field, isSilent(0x00) || isSilent(0xff));
  }
  return optional.get(field)!;
}
