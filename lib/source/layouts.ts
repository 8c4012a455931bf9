/** Which field table a record follows. */

import type { Layout } from "../codec/layout.ts";
import { oemLayoutOf, oemLayouts } from "../oem/mod.ts";
import { STANDARD_LAYOUTS } from "../structures/mod.ts";
import { FIRST_OEM_TYPE } from "../table/dmi_type.ts";
import { Structure } from "../table/structure.ts";
import type { Entry } from "./inventory.ts";

let all: readonly Layout[] | undefined;

export function allLayouts(): readonly Layout[] {
  return all ??= [...STANDARD_LAYOUTS, ...oemLayouts()];
}

/** The first of that name. The vendors' layouts are loaded only when no standard one has it. */
export function layoutNamed(name: string): Layout | undefined {
  const hasName = (layout: Layout): boolean => layout.name === name;
  return STANDARD_LAYOUTS.find(hasName) ?? oemLayouts().find(hasName);
}

const byType: Layout[][] = [];

/** One for a standard type; one for each vendor that uses the number otherwise. */
export function layoutsOfType(type: number): readonly Layout[] {
  return byType[type] ??= (type < FIRST_OEM_TYPE ? STANDARD_LAYOUTS : oemLayouts())
    .filter((layout) => layout.type === type);
}

export function layoutOf(entry: Entry): Layout | null {
  if (!(entry instanceof Structure)) return entry.layout;
  return (entry.type < FIRST_OEM_TYPE ? layoutsOfType(entry.type)[0] : oemLayoutOf(entry)) ?? null;
}

/** The title of a record's type, also where dmidecode prints the record in hex. */
export function titleOf(entry: Entry): string {
  const layout = layoutOf(entry);
  if (!layout) return undecodedTitle(entry.type);
  return layout.title ?? layout.name.replace(/\b[a-z]/g, (initial) => initial.toUpperCase());
}

export function undecodedTitle(type: number): string {
  return type >= FIRST_OEM_TYPE ? "OEM-specific Type" : "Unknown Type";
}
