/** The maker of a memory module, from what firmware wrote. */

export function memoryVendor(
  manufacturer: string | null,
  _moduleId: () => string | null,
): string | null {
  return manufacturer;
}
