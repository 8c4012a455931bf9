/** What dmidecode prints above the first record. */

import { hex } from "../../codec/form.ts";
import type { Inventory } from "../../source/inventory.ts";
import { isAtLeast, versionText } from "../../table/version.ts";
import { escapeControls } from "../escape.ts";

/** dmidecode 3.7 knows SMBIOS up to 3.9.0, and so does the text view. */
const NEWER_NOTICE = [
  "# SMBIOS implementations newer than version 3.9.0 are not",
  "# fully supported by this version of dmidecode.",
];

/** The lines under the banner. dmidecode leaves the table's extent out under `-t`. */
export function preambleLines(inventory: Inventory, withExtent: boolean): string[] {
  const { version, table, address } = inventory;
  const lines = inventory.preamble.map(escapeControls);
  const entryPoint = table?.entryPoint;
  if (version) {
    const kind = entryPoint?.kind === "legacy" ? "Legacy DMI" : "SMBIOS";
    lines.push(`${kind} ${versionText(version)} present.`);
    const isNewer = isAtLeast(version, 3, 10) || isAtLeast(version, 3, 9) && !!version.revision;
    if (isNewer) lines.push(...NEWER_NOTICE);
  }
  if (!withExtent) return lines;
  if (entryPoint?.structureCount) {
    lines.push(
      `${entryPoint.structureCount} structures occupying ${entryPoint.tableLength} bytes.`,
    );
  }
  if (address !== undefined) lines.push(`Table at 0x${hex(address, 8)}.`);
  return lines;
}
