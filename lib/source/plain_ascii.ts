/** Tells an ordinary text file, which needs no cleaning up, from all others. */

/** What can start something invisible in ASCII text. */
const INVISIBLE = ["\0", "\x1a", "\x1b"];

let utf8: TextDecoder | undefined;

/** Null unless the bytes are ASCII without colour codes or padding. */
export function plainAscii(bytes: Uint8Array): string | null {
  const text = (utf8 ??= new TextDecoder()).decode(bytes);
  const isAscii = text.length === bytes.length && !text.includes("\ufffd");
  return isAscii && !INVISIBLE.some((mark) => text.includes(mark)) ? text : null;
}
