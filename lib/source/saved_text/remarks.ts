/** What dmidecode prints apart from records: its preamble, and its complaints about a table. */

import { remembering } from "../../codec/cache.ts";
import { parseVersion, type SmbiosVersion } from "../../table/version.ts";
import { CURRENT_RELEASE, releaseNumber } from "./releases.ts";

/** What one run's first lines tell. */
export interface Preamble {
  /** As `releaseNumber` gives it. */
  release: number | undefined;
  /** Whether the table was the machine's own, and not a file's. */
  live: boolean | undefined;
  version: SmbiosVersion | undefined;
  count: number | undefined;
  address: string | undefined;
}

/** What one of those lines tells. */
export interface Fact<Name extends keyof Preamble = keyof Preamble> {
  readonly name: Name;
  readonly value: Preamble[Name];
}

const BANNER = /(?:^|\s)# (dmidecode|dmiq) (\d{1,2})\.(\d{1,2})\S{0,24}$/;
const LIVE_SOURCE =
  /^(?:Getting SMBIOS data from|Scanning .{1,80} for entry|Found SMBIOS entry point)/;
const VERSION = /^(?:SMBIOS|Legacy DMI) (\S+) present\.$/;
const COUNT = /^\d{1,5} structures occupying \d+ bytes\.$/;
const ADDRESS = /^(?:DMI t|T)able at (0x[\dA-F]+)\.$/;

/** Null for any other line. */
export const factIn: (line: string) => Fact | null = remembering((line) => {
  const banner = line.includes("#") && BANNER.exec(line);
  if (banner) {
    const release = releaseNumber(`${Number(banner[2])}.${Number(banner[3])}`);
    return fact("release", banner[1] === "dmiq" ? CURRENT_RELEASE : release);
  }
  if (LIVE_SOURCE.test(line)) return fact("live", true);
  if (line.startsWith("Reading SMBIOS/DMI data from")) return fact("live", false);
  if (COUNT.test(line)) return fact("count", parseInt(line));
  const address = ADDRESS.exec(line)?.[1];
  if (address) return fact("address", address);
  const written = VERSION.exec(line)?.[1];
  const version = written && parseVersion(written);
  return version ? fact("version", version) : null;
});

function fact<Name extends keyof Preamble>(name: Name, value: Preamble[Name]): Fact {
  return { name, value };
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
