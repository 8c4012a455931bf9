/** Which release of dmidecode printed a text. */

import { remembering } from "../../codec/cache.ts";
import { DmiType } from "../../table/dmi_type.ts";

/** A release's name, such as `2.12`. */
export type Release = `${number}.${number}`;

/** A number that puts releases in order: 209 for 2.9, and 212 for 2.12. */
export const releaseNumber: (release: Release) => number = remembering((release) => {
  const [major, minor] = release.split(".");
  return Number(major) * 100 + Number(minor);
});

export const CURRENT_RELEASE: number = releaseNumber("3.7");

/** A wording in the records of one type, with the first or the last release that printed it. */
interface Sign {
  readonly type: number;
  readonly wording: RegExp;
  readonly since?: Release;
  readonly until?: Release;
}

const { bios, cache, memoryDevice, processor, slot } = DmiType;

const SIGNS: readonly Sign[] = [
  { type: bios, wording: /^BIOS Information Block/, until: "1.8" },
  { type: bios, wording: /\d KB floppy/, until: "2.9" },
  { type: cache, wording: /\tMaximum Size: \d+ KB/, until: "2.9" },
  { type: memoryDevice, wording: /\tSpeed: \d+ MHz \(/, until: "2.9" },
  { type: memoryDevice, wording: /\tSpeed: \d+ MHz/, until: "3.0" },
  { type: memoryDevice, wording: /\tConfigured Clock Speed:/, since: "2.11", until: "3.1" },
  { type: bios, wording: /\tUEFI is supported/, since: "2.11" },
  { type: processor, wording: /\tFXSR \(FXSAVE|\tHTT \(Multi-/, since: "2.11" },
  { type: memoryDevice, wording: /\tMinimum [vV]oltage:/, since: "2.12" },
  { type: memoryDevice, wording: /\tSpeed: \d+ MT\/s/, since: "3.1" },
  { type: memoryDevice, wording: /\tConfigured Memory Speed:/, since: "3.2" },
  { type: slot, wording: /\tData Bus Width(: \d+(x| bit)| \(Base\))/, since: "3.6" },
  { type: bios, wording: /^Platform Firmware Information/, since: "3.7" },
];
const BINARY_UNIT = /Size: \d+ [KMGT]iB/;

/** The releases that may have printed a text which does not name its own. */
export class ReleaseRange {
  earliest = 0;
  latest = CURRENT_RELEASE;

  noLaterThan(release: Release): void {
    this.latest = Math.min(this.latest, releaseNumber(release));
  }

  noEarlierThan(release: Release): void {
    this.earliest = Math.max(this.earliest, releaseNumber(release));
  }

  /** Narrows the range by the wording of one record. */
  learnFrom(type: number, text: string): void {
    if (this.earliest < CURRENT_RELEASE && BINARY_UNIT.test(text)) this.noEarlierThan("3.7");
    for (const sign of SIGNS) {
      if (sign.type !== type || !sign.wording.test(text)) continue;
      if (sign.since) this.noEarlierThan(sign.since);
      if (sign.until) this.noLaterThan(sign.until);
    }
  }
}
