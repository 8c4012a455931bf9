/** What dmidecode prints apart from records: its preamble, and its complaints about a table. */

import { parseVersion, type SmbiosVersion } from "../../table/version.ts";
import { CURRENT_RELEASE, type Release, releaseNumber } from "./releases.ts";

/** What one run's first lines tell. */
export interface Preamble {
  /** As `releaseNumber` gives it. */
  readonly release?: number;
  /** Whether the table was the machine's own, and not a file's. */
  readonly live?: boolean;
  readonly version?: SmbiosVersion;
  readonly count?: number;
  readonly address?: string;
}

const BANNER = String.raw`# (dmidecode|dmiq) (\d\d?\.\d\d?)\S{0,24}`;
const LIVE = "(Getting SMBIOS data from|Scanning .{1,80} for entry|Found SMBIOS entry point)";
const FROM_FILE = "(Reading SMBIOS/DMI data from)";
const VERSION = String.raw`(?:SMBIOS|Legacy DMI) (\S+) present\.`;
const COUNT = String.raw`(\d{1,5}) structures occupying \d+ bytes\.`;
const ADDRESS = String.raw`(?:DMI t|T)able at (0x[\dA-F]+)\.`;

/** Both patterns have the groups that `preambleFrom` takes. A prompt may stand before a banner. */
const ONE_LINE = new RegExp(
  String.raw`^(?:[^]*\s)?${BANNER}$|^(?:${LIVE}|${FROM_FILE}|(?:${VERSION}|${COUNT}|${ADDRESS})$)`,
);
const WHOLE = new RegExp(
  String.raw`^${BANNER}\n(?:# SMBIOS entry point at 0x[\da-f]+\n)?` +
    String.raw`(?:${LIVE}|${FROM_FILE})[\w /.,]*\n${VERSION}\n(?:${COUNT}\n)?(?:${ADDRESS}\n)?\n`,
);

/** What one line tells; null for a line that is no part of a preamble. */
export function preambleOf(line: string): Preamble | null {
  return preambleFrom(ONE_LINE.exec(line));
}

/** The usual preamble at a file's start, read at one go, and the offset after its blank line. */
export function leadingPreamble(text: string): [preamble: Preamble, end: number] | null {
  const match = WHOLE.exec(text);
  const preamble = preambleFrom(match);
  return preamble && [preamble, match![0].length];
}

function preambleFrom(match: RegExpExecArray | null): Preamble | null {
  if (!match) return null;
  const { 1: program, 2: release, 3: live, 4: fromFile, 5: written, 6: count, 7: address } = match;
  const version = written === undefined ? undefined : parseVersion(written);
  if (version === null) return null;
  const number = release ? releaseNumber(release as Release) : undefined;
  return {
    release: program === "dmiq" ? CURRENT_RELEASE : number,
    live: live || fromFile ? !fromFile : undefined,
    version,
    count: count ? Number(count) : undefined,
    address,
  };
}

const COMPLAINT = new RegExp(
  "(?:Invalid entry length \\(\\d{1,5}\\)\\. (?:Fixed up to \\d+|DMI table is broken! Stop)\\." +
    "|Wrong DMI structures (?:count|length): \\d[\\w ,]{1,80}\\." +
    "|Total read length \\d+ exceeds [\\w ,(]{1,80}\\)" +
    "|SMBIOS version fixup \\([\\d. >-]{1,20}\\)\\.)[ \\t]*$",
);

/** Where a complaint starts that runs to the line's end, or -1. */
export function complaintStart(line: string): number {
  return line.length < 30 ? -1 : line.search(COMPLAINT);
}

/** Why a run printed no record, in dmidecode's words. */
export function isFailure(line: string): boolean {
  return /(, sorry\.|: Permission denied|: Operation not permitted|: No such file or directory)$/
    .test(line);
}
