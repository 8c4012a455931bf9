/** Which layout a saved title belongs to. */

import type { Layout } from "../../codec/layout.ts";
import { currentWording } from "../../structures/wordings.ts";
import { DmiType } from "../../table/dmi_type.ts";
import { allLayouts } from "../layouts.ts";

/** One word alone, as dmidecode 1 has it, is as likely to be another command's heading. */
const TITLE_LIKE = /^(?=.{8,64}$)[A-Z36][\w()/-]*( [\w()/-]+)+$/;
const REMEMBERED_TITLES = 1024;

const types = new Map<string, number | null>();

/** `title` is in 3.7's wording. */
export function hasTitle(layout: Layout, title: string): boolean {
  return layout.title === title || (layout.isTitle?.(title) ?? false);
}

export function hasOnlyTitle(type: number): boolean {
  return type === DmiType.inactive || type === DmiType.endOfTable;
}

/** The type of a record that has no header, from its title in any version's wording. */
export function typeOfTitle(title: string): number | null {
  if (!TITLE_LIKE.test(title)) return null;
  if (!types.has(title)) {
    if (types.size >= REMEMBERED_TITLES) types.clear();
    const found = allLayouts().find((layout) =>
      hasTitle(layout, currentWording(layout.type, title)[0]!)
    );
    types.set(title, found?.type ?? null);
  }
  return types.get(title)!;
}

const [PXE_NIC_LIST, PXE_NIC] = [209, 233];

/** HP's list of ports and its record of one port share a title, so only the lines tell them apart. */
export function typeOfText(titled: number, text: string): number {
  if (titled !== PXE_NIC_LIST && titled !== PXE_NIC) return titled;
  return text.match(/^\tNIC \d/gm)?.length === 1 ? PXE_NIC : PXE_NIC_LIST;
}

/** Whether this is the title of a further entry of the same record. 2.2 does not number them. */
export function isLaterTitle(type: number, title: string, hasHeader: boolean): boolean {
  const match = type === DmiType.legacyOnboardDevices &&
      /^On Board Device (?:(\d+) )?Information$/.exec(title) ||
    type === DmiType.additionalInformation && /^Additional Information (\d+)$/.exec(title);
  if (!match) return false;
  return match[1] === undefined ? hasHeader : Number(match[1]) > 1;
}
