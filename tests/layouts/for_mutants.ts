// What tools/mutate.ts bundles with each mutated decoder. Its `Decoder` describes these functions.

import { allLayouts } from "../../lib/source/layouts.ts";
import { fileName, firstMismatch, inputLines, readInputs, render } from "./expected.ts";
import { observe } from "./observe.ts";
import { formattedArea, hex, settingsText } from "./samples.ts";
import { variations } from "./search.ts";

const RANDOM_TRIES = 600;
const layoutNamed = (name) => allLayouts().find((layout) => fileName(layout) === name);

export { fileName };

export const matches = (name, expected) => firstMismatch(layoutNamed(name), expected) === null;

export const describe = (name, settings) =>
  [...observe(layoutNamed(name), settings).values()].join();

function storedForms(number) {
  return [1, 2, 4, 8].filter((width) => number < 1n << BigInt(8 * width)).slice(0, 2).map((width) =>
    Array.from({ length: width }, (_, i) => hex(number >> BigInt(8 * i) & 0xffn)).join("")
  );
}

/** Each number at each offset, and then the file's own samples with a few random changes. */
export function* candidates(name, expected, numbers) {
  const layout = layoutNamed(name);
  const starts = [];
  for (const { kind, samples } of readInputs(inputLines(expected))) {
    if (kind === "record") {
      const record = samples[0].settings;
      starts.push({ record, known: [[]], usual: variations(layout, record) });
    }
    const { record, known } = starts.at(-1) ?? {};
    if (kind === "with") {
      known.push(...samples.map(({ settings }) => settings.slice(record.length)));
    }
  }
  const forms = numbers.flatMap(storedForms);
  const lengthOf = (record) => formattedArea(layout.type, record).length;
  for (const { record } of starts) {
    for (let at = 4; at < lengthOf(record); at++) {
      yield { record, changes: [["length", hex(at)]] };
      for (const form of forms) yield { record, changes: [[hex(at), form]] };
    }
  }
  const below = (limit) => Math.floor(Math.random() * limit);
  const pick = (list) => list[below(list.length)];
  for (let i = 0; i < RANDOM_TRIES; i++) {
    const { record, known, usual } = pick(starts);
    const anywhere = () => hex(4 + below(lengthOf(record) - 4));
    const [key, values] = pick(usual);
    const choices = [
      () => pick(known),
      () => [[key, pick(values)]],
      () => [["length", hex(4 + below(lengthOf(record) + 4))]],
      () => [["fill", pick(["00", "01", "FF", "down"])]],
      () => [[anywhere(), hex(below(256))]],
      () => [[anywhere(), pick([...forms, "00", "FF"])]],
    ];
    const changes = [...pick(known), ...[1, 2, 3].slice(below(3)).flatMap(() => pick(choices)())];
    if (changes.length > 0) yield { record, changes };
  }
}

export function withCandidate(name, expected, { record, changes }) {
  const lines = inputLines(expected);
  const start = lines.indexOf(`record ${settingsText(record)}`);
  const end = lines.findIndex((line, i) => i > start && line.startsWith("record"));
  lines.splice(end < 0 ? lines.length : end, 0, `with ${settingsText(changes)}`);
  return [...render(layoutNamed(name), lines)].join("");
}
