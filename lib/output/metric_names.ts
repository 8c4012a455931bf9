/** Names and units for Prometheus, by the rules of `promtool check metrics`. */

import type { Type } from "../../query/types.ts";

export interface BaseUnit {
  /** What a metric's name ends in. */
  readonly suffix: string;
  /** What a field's number is multiplied by. */
  readonly factor: number;
}

export const BASE_UNITS: ReadonlyMap<string, BaseUnit> = new Map(([
  ["bytes", "bytes", 1],
  ["bits", "bytes", 1 / 8],
  ["Gbit/s", "bytes_per_second", 1e9 / 8],
  ["MHz", "hertz", 1e6],
  ["MT/s", "transfers_per_second", 1e6],
  ["V", "volts", 1],
  ["mV", "volts", 1e-3],
  ["A", "amperes", 1],
  ["mA", "amperes", 1e-3],
  ["W", "watts", 1],
  ["mWh", "joules", 3.6],
  ["ns", "seconds", 1e-9],
  ["min", "seconds", 60],
  ["hours", "seconds", 3600],
  ["mm", "meters", 1e-3],
  ["deg C", "celsius", 1],
  ["%", "ratio", 1e-2],
  ["rpm", "rpm", 1],
  ["RPM", "rpm", 1],
  ["U", "rack_units", 1],
] as const).map(([unit, suffix, factor]) => [unit, { suffix, factor }]));

const NO_UNIT: BaseUnit = { suffix: "", factor: 1 };

/** The endings of counters, histograms and summaries, and that of a row without numbers. */
const RESERVED_ENDING = /(?:^|_)(?:total|count|sum|bucket|info)$/;

const SCALED = "pico|nano|micro|milli|centi|deci|deca|hecto|kilo|kibi|mega|mibi|giga|gibi|tera|" +
  "tebi|peta|pebi";
const BASE = "amperes|bytes|celsius|grams|joules|kelvin|meters|metres|seconds|volts";
const NOT_BASE = "minutes|hours|days|weeks|kelvins|fahrenheit|rankine|inches|yards|miles|bits|" +
  "calories|pounds|ounces";
const ABBREVIATED = "s|ms|us|ns|sec|b|kb|mb|gb|tb|pb|m|h|d";
const METRIC_TYPES = "counter|gauge|histogram|summary";
const FORBIDDEN_WORD = new RegExp(
  `^(?:(?:${SCALED})(?:${BASE})|(?:${SCALED})?(?:${NOT_BASE})|${ABBREVIATED}|${METRIC_TYPES})$`,
);

export function baseUnitOf(type: Type): BaseUnit {
  const unit = type.kind === "size" ? "bytes" : type.kind === "number" ? type.unit : undefined;
  return BASE_UNITS.get(unit ?? "") ?? NO_UNIT;
}

export function snakeCase(text: string): string {
  const words = text.replace(/([a-z])([A-Z])/g, "$1_$2").match(/[A-Za-z0-9]+/g) ?? [];
  return words.join("_").toLowerCase();
}

/** `stem` is in snake case. A unit that it ends in, as `power_on_hours` does, is replaced. */
export function gaugeName(stem: string, type: Type): string {
  const { suffix } = baseUnitOf(type);
  if (!suffix) return RESERVED_ENDING.test(stem) ? `${stem}_value` : stem;
  const own = type.kind === "number" ? snakeCase(type.unit!) : suffix;
  const ending = [`_${suffix}`, `_${own}`].find((ending) => stem.endsWith(ending)) ?? "";
  return `${stem.slice(0, stem.length - ending.length)}_${suffix}`;
}

/** A word that may not be in a metric's name: a unit that is no base unit, or a metric type. */
export function forbiddenWord(metric: string): string | undefined {
  return metric.split("_").find((word) => FORBIDDEN_WORD.test(word));
}
