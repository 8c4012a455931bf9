import { DmiType } from "./dmi_type.ts";
import type { SmbiosVersion } from "./version.ts";

/** What the decoding of one structure may know of the table around it. */
export interface TableContext {
  readonly version: SmbiosVersion;
  /** Whether known mistakes of firmware are corrected. */
  readonly quirks: boolean;
  /** The structures of one type whose bytes are at hand. */
  structuresOf(type: number): readonly Structure[];
  /** The facts that select a vendor's layouts, where the source is text and has no bytes for them. */
  readonly stated?: {
    readonly manufacturer: string | null;
    readonly product: string | null;
    readonly processorFamilies: readonly number[];
  };
}

export const HEADER_LENGTH = 4;

/** Thrown by a read that passes the structure's length. The field that made it is absent. */
export class PastLength extends RangeError {}

/**
 * One structure's formatted area and string set (DSP0134 6.1), or a window on a part of its
 * formatted area. Every read is checked against the length.
 */
export class Structure {
  /** A structure may be a value, as an entry in a list is: see `RecordValue`. */
  declare readonly isRecord?: never;
  readonly context: TableContext;
  readonly type: number;
  readonly handle: number;
  readonly length: number;
  /** A window's position among its siblings, from 1; 0 for a whole structure. */
  readonly ordinal: number;
  readonly #bytes: Uint8Array;
  readonly #header: number;
  readonly #start: number;
  readonly #end: number;

  /** `bytes` holds the structure from `header` to `end`, which is just past its two closing zeros. */
  constructor(
    context: TableContext,
    bytes: Uint8Array,
    header: number,
    end: number,
    window?: { start: number; length: number; ordinal: number },
  ) {
    this.context = context;
    this.type = bytes[header]!;
    this.handle = bytes[header + 2]! | bytes[header + 3]! << 8;
    this.length = window?.length ?? formattedLength(bytes, header, context.quirks);
    this.ordinal = window?.ordinal ?? 0;
    this.#bytes = bytes;
    this.#header = header;
    this.#start = window?.start ?? header;
    this.#end = end;
  }

  /** The length in the header, which differs from `length` where a quirk corrects it. */
  get announcedLength(): number {
    return this.#bytes[this.#header + 1]!;
  }

  has(at: number, width: number = 1): boolean {
    return at >= 0 && at + width <= this.length;
  }

  u8(at: number): number {
    return this.#bytes[this.#locate(at, 1)]!;
  }

  u16(at: number): number {
    const first = this.#locate(at, 2);
    return this.#bytes[first]! | this.#bytes[first + 1]! << 8;
  }

  u32(at: number): number {
    return this.uint(at, 4);
  }

  u64(at: number): bigint {
    return BigInt(this.uint(at + 4, 4)) << 32n | BigInt(this.uint(at, 4));
  }

  /** A little-endian number of up to six bytes. */
  uint(at: number, width: number): number {
    const first = this.#locate(at, width);
    let value = 0;
    for (let i = width - 1; i >= 0; i--) value = value * 256 + this.#bytes[first + i]!;
    return value;
  }

  /** Bits `high` down to `low` of the number that starts at `at`. */
  bits(at: number, high: number, low: number): number {
    return Math.floor(this.uint(at, (high >> 3) + 1) / 2 ** low) % 2 ** (high - low + 1);
  }

  bit(at: number, bit: number): boolean {
    return (this.u8(at + (bit >> 3)) >> (bit & 7) & 1) === 1;
  }

  slice(at: number, width: number): Uint8Array {
    const first = this.#locate(at, width);
    return this.#bytes.subarray(first, first + width);
  }

  /** A part of the formatted area, with offsets from its own start and the same strings. */
  window(at: number, length: number, ordinal: number): Structure {
    const window = { start: this.#locate(at, length), length, ordinal };
    return new Structure(this.context, this.#bytes, this.#header, this.#end, window);
  }

  /** Up to `count` windows of one size from `at` on: as many as fit whole. */
  windows(at: number, size: number, count: number = Infinity): Structure[] {
    const fitting = size === 0 ? 0 : Math.min(count, Math.floor((this.length - at) / size));
    return Array.from({ length: fitting }, (_, i) => this.window(at + i * size, size, i + 1));
  }

  /** The formatted area and the strings. Only the text view may look past `length`, as dmidecode does. */
  whole(): Uint8Array {
    return this.#bytes.subarray(this.#header, this.#end);
  }

  /** The string of that number, counted from 1, or null when there is none. */
  string(number: number): Uint8Array | null {
    const bytes = this.#bytes;
    let start = this.#stringsStart();
    for (let seen = 1; seen <= number && bytes[start] !== 0; seen++) {
      let stop = start;
      while (bytes[stop] !== 0) stop++;
      if (seen === number) return bytes.subarray(start, stop);
      start = stop + 1;
    }
    return null;
  }

  strings(): Uint8Array[] {
    const strings: Uint8Array[] = [];
    for (let start = this.#stringsStart(); this.#bytes[start] !== 0;) {
      const stop = this.#bytes.indexOf(0, start);
      strings.push(this.#bytes.subarray(start, stop));
      start = stop + 1;
    }
    return strings;
  }

  #stringsStart(): number {
    return this.#header + formattedLength(this.#bytes, this.#header, this.context.quirks);
  }

  #locate(at: number, width: number): number {
    if (!this.has(at, width)) throw new PastLength();
    return this.#start + at;
  }
}

const MANAGEMENT_DEVICE = { type: DmiType.managementDevice, wrongLength: 0x10, rightLength: 0x0b };

/** Some firmware announces 0x10 for type 34, which swallows five characters of its first string. */
function formattedLength(bytes: Uint8Array, header: number, quirks: boolean): number {
  const length = bytes[header + 1]!;
  const { type, wrongLength, rightLength } = MANAGEMENT_DEVICE;
  if (!quirks || bytes[header] !== type || length !== wrongLength) return length;
  const tail = bytes.subarray(header + rightLength, header + wrongLength);
  return tail.every(isPrintable) ? rightLength : length;
}

export function isPrintable(byte: number): boolean {
  return byte >= 0x20 && byte < 0x7f;
}
