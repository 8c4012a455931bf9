/** From the bytes of an XML file to its characters. */

/** Makes the error for a fault in a document. */
export type Fault = (line: number, reason: string) => Error;

const MARKS: readonly (readonly [start: readonly number[], encoding: string])[] = [
  [[0xff, 0xfe, 0, 0], "utf-32"],
  [[0, 0, 0xfe, 0xff], "utf-32"],
  [[0xef, 0xbb, 0xbf], "utf-8"],
  [[0xff, 0xfe], "utf-16le"],
  [[0xfe, 0xff], "utf-16be"],
];
const HEAD_BYTES = 1024;

/** It outranks the declaration, which editors leave as it was when they save in another encoding. */
function evidentEncoding(bytes: Uint8Array): string | null {
  const marked = MARKS.find(([start]) => start.every((byte, i) => bytes[i] === byte));
  if (marked) return marked[1];
  if (bytes[0] && bytes[1] === 0) return "utf-16le";
  return bytes[0] === 0 && bytes[1] ? "utf-16be" : null;
}

function headOf(bytes: Uint8Array): string {
  const encoding = evidentEncoding(bytes);
  const head = bytes.subarray(0, HEAD_BYTES);
  return new TextDecoder(encoding?.startsWith("utf-16") ? encoding : "utf-8").decode(head);
}

/** No table starts like this, and nothing that dmidecode prints. */
export function looksLikeXml(bytes: Uint8Array): boolean {
  return /^[ \t\r\n]*<[?!_\p{L}][^\0]{2}/u.test(headOf(bytes));
}

export function xmlCharacters(bytes: Uint8Array, fault: Fault): string {
  const declared = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]+)/.exec(headOf(bytes))?.[1];
  const isStale = declared === undefined || /^(utf-?16|ucs-?2|unicode)/i.test(declared);
  const encoding = evidentEncoding(bytes) ?? (isStale ? "utf-8" : declared);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if (error instanceof RangeError) {
      throw fault(1, `the encoding ${encoding.toUpperCase()} cannot be read; save it as UTF-8`);
    }
    const [before] = new TextDecoder(encoding).decode(bytes).split("\ufffd", 1);
    throw fault(
      before!.split(/\r\n?|\n/).length,
      `it is not valid ${encoding.toUpperCase()}; save it as UTF-8, or name its encoding in the ` +
        'first line, as in <?xml version="1.0" encoding="windows-1252"?>',
    );
  }
}
