/** What one call of dmidecode printed. */

import { repairVersion, type SmbiosVersion } from "../../table/version.ts";
import type { ReadOptions } from "../inventory.ts";
import type { Ending } from "./outline.ts";
import { CURRENT_RELEASE, type Preamble } from "./remarks.ts";

/** One record's text. `-q` prints neither handle nor length. */
export interface Block {
  readonly run: Run;
  readonly type: number;
  readonly handle: number | null;
  readonly length: number | null;
  /** The number of its first line in the file. */
  readonly line: number;
  /** The lines from the title on, indented with tabs, in the wording that they were saved in. */
  readonly text: string;
  readonly numbers: readonly number[];
  readonly ending: Ending;
}

/** Wordings that date a text without a banner, each with the last release that printed it. */
const SIGNS: readonly (readonly [type: number, sign: RegExp, release: number])[] = [
  [0, /^BIOS Information Block/, 108],
  [0, /\d KB floppy/, 209],
  [7, /\tMaximum Size: \d+ KB/, 209],
  [17, /\tSpeed: \d+ MHz \(/, 209],
  [17, /\tSpeed: \d+ MHz/, 300],
  [17, /\tConfigured Clock Speed:/, 301],
];

export class Run {
  readonly preamble: Preamble = {};
  readonly blocks: Block[] = [];
  /** The line of a record that dmidecode marked `<TRUNCATED>`. */
  truncatedAt: number | null = null;
  readonly #options: ReadOptions;
  #latest = CURRENT_RELEASE;
  #hasBinaryUnits = false;

  constructor(options: ReadOptions) {
    this.#options = options;
  }

  get quirks(): boolean {
    return this.#options.quirks ?? true;
  }

  get hasPreamble(): boolean {
    return Object.keys(this.preamble).length > 0;
  }

  /** The table's version. Early releases printed a miswritten one as it stood. */
  get version(): SmbiosVersion | null {
    const { version } = this.preamble;
    if (!version) return this.#options.version ?? null;
    return this.quirks && version.revision === undefined ? repairVersion(version) : version;
  }

  add(block: Block): void {
    this.blocks.push(block);
    if (this.preamble.release !== undefined) return;
    this.#hasBinaryUnits ||= /Size: \d+ [KMGT]iB/.test(block.text);
    for (const [type, sign, release] of SIGNS) {
      if (type === block.type && sign.test(block.text)) this.noLaterThan(release);
    }
  }

  noLaterThan(release: number): void {
    this.#latest = Math.min(this.#latest, release);
  }

  /** Whether the text is surely from a release before that one. */
  isBefore(release: number): boolean {
    return (this.preamble.release ?? this.#latest) < release;
  }

  mayBeBefore(release: number): boolean {
    return this.preamble.release === undefined ? !this.#hasBinaryUnits : this.isBefore(release);
  }
}
