/** Which layout a saved title belongs to. */

import { remembering } from "../../codec/cache.ts";
import type { Layout } from "../../codec/layout.ts";
import { currentWording } from "../../structures/wordings.ts";
import { DmiType } from "../../table/dmi_type.ts";
import { allLayouts } from "../layouts.ts";

/** One word alone, as dmidecode 1 has it, is as likely to be another command's heading. */
const TITLE_LIKE = /^(?=.{8,64}$)[A-Z36][\w()/-]*( [\w()/-]+)+$/;

/** `title` is in 3.7's wording. */
export function hasTitle(layout: Layout, title: string): boolean {
  return layout.title === title || (layout.isTitle?.(title) ?? false);
}

export function hasOnlyTitle(type: number): boolean {
  return type === DmiType.inactive || type === DmiType.endOfTable;
}

/** The type of a record that has no header, from its title in any version's wording. */
export function typeOfTitle(title: string): number | null {
  return TITLE_LIKE.test(title) ? typeTitled(title) : null;
}

const typeTitled = remembering((title) =>
  allLayouts().find((layout) => hasTitle(layout, currentWording(layout.type, title)[0]!))?.type ??
    null
);

const [PXE_NIC_LIST, PXE_NIC] = [209, 233];

/** HP's list of ports and its record of one port share a title, so only the lines tell them apart. */
export function typeOfText(titled: number, text: string): number {
  if (titled !== PXE_NIC_LIST && titled !== PXE_NIC) return titled;
  return text.match(/^\tNIC \d/gm)?.length === 1 ? PXE_NIC : PXE_NIC_LIST;
}

const ABOVE_ONE = String.raw`0*(?:[2-9]|[1-9]\d+)`;

/** The types that give each entry of a record a title, with the pattern of all titles but the first. */
export const LATER_TITLES: ReadonlyMap<number, string> = new Map([
  [DmiType.legacyOnboardDevices, `On Board Device ${ABOVE_ONE} Information`],
  [DmiType.additionalInformation, `Additional Information ${ABOVE_ONE}`],
]);

const WHOLE_LATER_TITLES = new Map(
  [...LATER_TITLES].map(([type, pattern]) => [type, new RegExp(`^${pattern}$`)]),
);

/** Whether this is the title of a further entry of the same record. 2.2 does not number them. */
export function isLaterTitle(type: number, title: string, hasHeader: boolean): boolean {
  if (title === "On Board Device Information") {
    return type === DmiType.legacyOnboardDevices && hasHeader;
  }
  return WHOLE_LATER_TITLES.get(type)?.test(title) ?? false;
}
