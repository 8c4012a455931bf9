/** The first MiB of physical memory, with these bytes at these addresses. */
export function memoryImage(contents) {
  const image = new Uint8Array(2 ** 20);
  for (const [address, bytes] of Object.entries(contents)) image.set(bytes, Number(address));
  return image;
}
