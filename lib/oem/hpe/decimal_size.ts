/** dmidecode's wording of a drive's capacity, in powers of 1000. */

const UNITS = ["bytes", "kB", "MB", "GB", "TB", "PB", "EB", "ZB"] as const;

/** The division is in single precision, and a tie rounds to the even tenth, as C's printf does. */
export function decimalSizeText(count: bigint, unit: typeof UNITS[number]): string {
  let steps = 0;
  let divisor = 1n;
  for (; count / divisor >= 1000n; divisor *= 1000n) steps++;
  const tenths = 10 * Math.fround(Math.fround(Number(count)) / Math.fround(Number(divisor)));
  const rounded = tenths % 1 === 0.5 ? 2 * Math.round(tenths / 2) : Math.round(tenths);
  return `${(rounded / 10).toFixed(1)} ${UNITS[UNITS.indexOf(unit) + steps]}`;
}
