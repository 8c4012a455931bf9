/** One structure as dmidecode prints it, from the title on. */

import { hexBytes, item, printableText, printFields, type View } from "../../codec/mod.ts";
import { FIRST_OEM_TYPE, layoutOf } from "../../source/layouts.ts";
import type { Structure } from "../../table/structure.ts";

/** No lines at all for what quiet mode leaves out. */
export function recordLines(s: Structure, view: View): readonly string[] {
  const layout = layoutOf(s);
  if (layout?.print) return layout.print(s, view);
  if (layout && layout.title !== null) {
    const long = s.length >= (layout.minLength ?? 0);
    return [layout.title, ...long ? printFields(layout.fields(), s, view) : []];
  }
  if (view.quiet) return [];
  const strings = s.strings().map((bytes) => item(printableText(bytes)));
  return [
    s.type >= FIRST_OEM_TYPE ? "OEM-specific Type" : "Unknown Type",
    "\tHeader and Data:",
    ...hexRows(s.slice(0, s.length)),
    ...strings.length > 0 ? ["\tStrings:", ...strings] : [],
  ];
}

function hexRows(bytes: Uint8Array): string[] {
  const rows: string[] = [];
  for (let at = 0; at < bytes.length; at += 16) {
    rows.push(item(hexBytes(bytes.subarray(at, at + 16))));
  }
  return rows;
}
