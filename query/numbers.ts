/** Exact arithmetic. A decimal counts as the digits that it prints, not as its binary fraction. */

import { exact, type Num } from "./types.ts";

export type ArithmeticOperator = "+" | "-" | "*" | "/";

type Fraction = readonly [numerator: bigint, denominator: bigint];

/** Twice what a field holds, so that sums and products of any two are exact. */
export const MAX_BITS = 128;
const TOO_LARGE = 1n << BigInt(MAX_BITS);

/** Longer text is no number, which keeps the cost of parsing it small. */
const LONGEST_NUMBER = 400;

const SIZE_UNITS: readonly string[] = ["B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"];

export function inRange(value: Num): boolean {
  return typeof value === "number" || (value < TOO_LARGE && value > -TOO_LARGE);
}

export function isInteger(value: Num): boolean {
  return typeof value === "bigint" || Number.isInteger(value);
}

function magnitude(integer: bigint): bigint {
  return integer < 0n ? -integer : integer;
}

/** Digits without an exponent, however small the number. */
export function numberText(value: Num): string {
  const text = String(value);
  const small = text.includes("e-") && /^(-?)(\d)\.?(\d*)e-(\d+)$/.exec(text);
  return small ? `${small[1]}0.${"0".repeat(+small[4]! - 1)}${small[2]}${small[3]}` : text;
}

function parseFraction(text: string): Fraction | null {
  if (text.length > LONGEST_NUMBER) return null;
  const parts = /^([-+]?)(?:(0x[\da-f]+)|(\d+)(?:\.(\d+))?)$/i.exec(text);
  if (!parts) return null;
  const [, sign, hex, whole, decimals = ""] = parts;
  const digits = BigInt(hex ?? whole + decimals);
  return [sign === "-" ? -digits : digits, 10n ** BigInt(decimals.length)];
}

function toFraction(value: Num): Fraction {
  return isInteger(value) ? [BigInt(value), 1n] : parseFraction(numberText(value))!;
}

function fromFraction([numerator, denominator]: Fraction): Num {
  const whole = exact(numerator / denominator);
  if (typeof whole === "bigint" || numerator % denominator === 0n) return whole;
  const places = 24 + String(denominator).length;
  const rounded = Number(`${numerator * 10n ** BigInt(places) / denominator}e-${places}`);
  return Number.isInteger(rounded) ? exact(BigInt(rounded)) : rounded;
}

/** Decimal or `0x` hexadecimal, with or without a sign; null for anything else. */
export function parseNumber(text: string): Num | null {
  const plain = text.length <= LONGEST_NUMBER && Number(text);
  if (Number.isSafeInteger(plain) && String(plain) === text) return plain as number;
  const fraction = parseFraction(text);
  const value = fraction && fromFraction(fraction);
  return value !== null && inRange(value) ? value : null;
}

/** The bytes in a unit such as `GiB` or `gb`. */
export function unitBytes(unit: string): bigint | null {
  const parts = unit && /^(?:([kmgtpe])i?)?b$/i.exec(unit);
  if (!parts) return null;
  return 1n << BigInt(parts[1] ? 10 * ("kmgtpe".indexOf(parts[1].toLowerCase()) + 1) : 0);
}

/** Whole bytes. `1.1GiB` is rounded down, but `1.5B` is no size. */
export function sizeOf(amount: string, unit: bigint): Num | null {
  const fraction = parseFraction(amount);
  if (!fraction || (unit === 1n && fraction[0] % fraction[1] !== 0n)) return null;
  const bytes = exact(fraction[0] * unit / fraction[1]);
  return inRange(bytes) ? bytes : null;
}

/** A size with a unit, or plain bytes. */
export function parseSize(text: string): Num | null {
  const parts = /^(-?(?:0x[\da-f]+|[\d.]+)) *([a-z]*)$/i.exec(text.slice(0, LONGEST_NUMBER + 8));
  const unit = parts && parts[0] === text ? unitBytes(parts[2] || "B") : null;
  return unit === null ? null : sizeOf(parts![1]!, unit);
}

/** `32 GiB`, `1.5 TiB`: the largest unit that fits, with two decimals at most. */
export function humanSize(bytes: Num): string {
  const all = magnitude(BigInt(bytes));
  for (let power = 0;; power++) {
    const unit = 1n << BigInt(10 * power);
    const hundredths = (all * 100n + unit / 2n) / unit;
    if (hundredths >= 102400n && power < SIZE_UNITS.length - 1) continue;
    const decimals = `.${String(hundredths % 100n).padStart(2, "0")}`.replace(/\.?0*$/, "");
    return `${bytes < 0 ? "-" : ""}${hundredths / 100n}${decimals} ${SIZE_UNITS[power]}`;
  }
}

export function negate(value: Num): Num {
  return value === 0 ? 0 : -value;
}

/** The common case, in which floating point is exact. Undefined when it is not. */
export function calculateQuickly(operator: ArithmeticOperator, a: Num, b: Num): number | undefined {
  if (!Number.isSafeInteger(a) || !Number.isSafeInteger(b)) return undefined;
  const x = a as number, y = b as number;
  if (operator === "/" && x % y !== 0) return undefined;
  const result = operator === "+"
    ? x + y
    : operator === "-"
    ? x - y
    : operator === "*"
    ? x * y
    : x / y;
  return Number.isSafeInteger(result) ? result || 0 : undefined;
}

const OPERATIONS: Record<ArithmeticOperator, (a: Fraction, b: Fraction) => Fraction> = {
  "+": ([a, b], [c, d]) => [a * d + c * b, b * d],
  "-": ([a, b], [c, d]) => [a * d - c * b, b * d],
  "*": ([a, b], [c, d]) => [a * c, b * d],
  "/": ([a, b], [c, d]) => [a * d, b * c],
};

/** True for a quotient such as 1 / 3, which fills all the digits that a number has. */
function wasRounded([numerator, denominator]: Fraction): boolean {
  return denominator >= 1_000_000n && magnitude(numerator) >= 100_000_000_000_000n;
}

/** Null for a division by zero. With `whole`, the fraction of the result is dropped. */
export function calculate(
  operator: ArithmeticOperator,
  a: Num,
  b: Num,
  whole: boolean,
): Num | null {
  const left = toFraction(a), right = toFraction(b);
  let result = OPERATIONS[operator](left, right);
  if (result[1] === 0n) return null;
  if (wasRounded(left) || wasRounded(right)) result = withoutNoise(result);
  return whole ? exact(result[0] / result[1]) : fromFraction(result);
}

/** Makes 1 / 3 * 3 come out as 1, and not as a run of nines. */
function withoutNoise(fraction: Fraction): Fraction {
  const value = fromFraction(fraction);
  if (typeof value === "bigint") return fraction;
  const short = Number(value.toPrecision(12));
  return Math.abs(short - value) <= Math.abs(value) * 1e-15 ? toFraction(short) : fraction;
}
