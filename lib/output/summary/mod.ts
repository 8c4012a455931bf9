/** A machine on one screen, to paste into a ticket. */

import type { Machine } from "../../graph/machine.ts";
import { escapeControls } from "../escape.ts";
import type { Setting } from "../format.ts";
import { Facts } from "./facts.ts";
import * as identity from "./identity.ts";
import { memory } from "./memory.ts";
import { pageLines, type Paragraph, saying, type Section } from "./page.ts";
import { batteries, powerSupplies, processors, slots } from "./parts.ts";

export interface Summary {
  readonly lines: readonly string[];
  /** Why the source could not tell what the lines call unknown. */
  readonly gaps: readonly string[];
}

export function summarise(
  machine: Machine,
  { screen, withSource }: Pick<Setting, "screen" | "withSource">,
): Summary {
  const facts = new Facts(machine);
  const { source, complete } = machine.inventory;
  // A machine may well have what its table does not list.
  const none = saying(complete ? "none listed" : "none in the part that could be read");
  const orNone = (paragraphs: Paragraph[]): Paragraph[] => paragraphs.length ? paragraphs : [none];
  const sections: Section[] = [
    ["Source", withSource ? [saying(escapeControls(source))] : []],
    ["Machine", identity.machine(facts)],
    ["Board", identity.board(facts)],
    ["Firmware", identity.firmware(facts)],
    ["CPUs", orNone(processors(facts))],
    ["Memory", orNone(memory(facts))],
    ["Slots", orNone(slots(facts))],
    ["Power", orNone(powerSupplies(facts))],
    ["Battery", batteries(facts)],
  ];
  const gaps = [...facts.gaps];
  const caveat: Section = gaps.length > 0 || complete
    ? ["Unknown", gaps.map((gap) => saying(`because ${escapeControls(gap)}`))]
    : ["Caution", [saying("the table may be cut off, so records may be missing above")]];
  return { lines: pageLines([...sections, caveat], screen), gaps };
}
