// Text as the bytes of other encodings than UTF-8.

export const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

export function utf16(text, littleEndian) {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}
