/** What one call of dmidecode printed. */

import { repairVersion, type SmbiosVersion, versionText } from "../../table/version.ts";
import type { Ending } from "./outline.ts";
import { type Release, releaseNumber, ReleaseRange } from "./releases.ts";
import type { Preamble } from "./remarks.ts";
import type { SavedFile } from "./saved_file.ts";
import type { SourceLine } from "./source_lines.ts";

/** One record's text. `-q` prints neither handle nor length. */
export interface Block {
  /** `Run.add` has the last word on it. */
  run: Run;
  readonly type: number;
  readonly handle: number | null;
  readonly length: number | null;
  /** The offset of its first line in the file. */
  readonly at: number;
  /** The lines from the title on, indented with tabs, in the wording that they were saved in. */
  readonly text: string;
  /** The offset of `text` where the file holds it as it is, or else that of each of its lines. */
  readonly textAt: number | readonly number[];
  readonly ending: Ending;
  /** It goes on after a blank line, so it may hold the rest of a record that lost its first lines. */
  readonly hasGap: boolean;
}

/** The offset in the file of each line of a block's text. */
export function lineOffsets({ text, textAt }: Block): readonly number[] {
  if (typeof textAt !== "number") return textAt;
  const offsets = [textAt];
  for (let at = 0; (at = text.indexOf("\n", at) + 1) > 0;) offsets.push(textAt + at);
  return offsets;
}

const NO_PREAMBLE: Preamble = {};

export class Run {
  readonly file: SavedFile;
  preamble: Preamble = NO_PREAMBLE;
  readonly blocks: Block[] = [];
  /** What the wording tells of the release. It counts only without a `# dmidecode` line. */
  readonly releases = new ReleaseRange();
  /** The paragraph before the first record. */
  leadingLines: readonly SourceLine[] = [];
  /** The offset of a record that dmidecode marked `<TRUNCATED>`. */
  truncatedAt: number | null = null;
  /** False for the output of `-q`. */
  hasHandles = false;
  #dialect: string | undefined;

  constructor(file: SavedFile) {
    this.file = file;
  }

  get quirks(): boolean {
    return this.file.options.quirks ?? true;
  }

  get hasPreamble(): boolean {
    return this.preamble !== NO_PREAMBLE;
  }

  /** The table's version. Early releases printed a miswritten one as it stood. */
  get version(): SmbiosVersion | null {
    const { version } = this.preamble;
    if (!version) return this.file.options.version ?? null;
    return this.quirks && version.revision === undefined ? repairVersion(version) : version;
  }

  /** All that the reading of its records depends on. To be asked only once the run has ended. */
  get dialect(): string {
    if (this.#dialect !== undefined) return this.#dialect;
    const { preamble: { release, version }, releases: { earliest, latest }, quirks } = this;
    const versions = [version, this.version].map((v) => v && versionText(v));
    return this.#dialect = [release ?? `${earliest}-${latest}`, quirks, ...versions].join(" ");
  }

  /** Adds what further lines of the preamble tell. */
  learn(more: Preamble): void {
    this.preamble = this.hasPreamble
      ? { ...more, ...Object.fromEntries(factsOf(this.preamble)) }
      : more;
  }

  /** Whether the preamble has told any of this already. */
  knows(more: Preamble): boolean {
    return factsOf(this.preamble).some(([name]) => more[name as keyof Preamble] !== undefined);
  }

  add(block: Block): void {
    block.run = this;
    this.blocks.push(block);
    this.hasHandles ||= block.handle !== null;
    if (this.preamble.release === undefined) this.releases.learnFrom(block.type, block.text);
  }

  /** Whether the text is surely from a release before that one. */
  isBefore(release: Release): boolean {
    return (this.preamble.release ?? this.releases.latest) < releaseNumber(release);
  }

  /** Whether nothing shows that the text is from that release or a later one. */
  mayBeBefore(release: Release): boolean {
    const { earliest, latest } = this.releases;
    return (this.preamble.release ?? Math.min(earliest, latest)) < releaseNumber(release);
  }
}

function factsOf(preamble: Preamble): [name: string, value: unknown][] {
  return Object.entries(preamble).filter(([, value]) => value !== undefined);
}
