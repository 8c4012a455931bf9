// Text may say less than the bytes, but nothing else. The expected files note each value that reads
// back differently, so this judges those notes, and a refresh cannot let a wrong one in.

import { assert, assertEquals } from "@std/assert";
import { allLayouts } from "../../lib/source/layouts.ts";
import { readExpected } from "./files.ts";
import { fieldsOf, withoutIndexes } from "./fields.ts";

const forbidden = (value) => value === "null";

/** By type and field: where dmidecode's text misleads, as docs/saved-text.md lists. */
const KNOWN_LOSSES = {
  "5 max_module_size": forbidden,
  // dmidecode counts MiB in 32 bits.
  "5 max_total_size": (value) => forbidden(value) || +value >= 2 ** 52,
  "6 installed_size": forbidden,
  "6 enabled_size": forbidden,
  "7 max_size": (_, back) => back === "0",
  "7 installed_size": (_, back) => back === "0",
  "9 id": (value, back) => value % 256 === +back,
  "17 rank": (value, back) => value % 16 === +back,
  "233 number": (value) => value === "null",
};

const label = (value) => value.replace(/^<0x\w+ /, "<");
const members = (value) => value.slice(1, -1).split(", ").filter(Boolean);

/** By the kind of type: whether `back` is `value`, or less exact. */
const SAYS_NO_MORE = {
  enum: (value, back) => label(value) === label(back),
  size: (value, back) => +back <= +value && +back > 0.999 * value,
  text: (value, back) => JSON.parse(value)?.replace(/[^ -~]/g, ".") === JSON.parse(back),
  record(value, back) {
    const [right, read] = [members(value), members(back)];
    const isUnknown = (member) => member.endsWith(": null");
    const isLeftOpen = (member) => read.includes(`${member.split(":")[0]}: null`);
    return read.every((member) => isUnknown(member) || right.includes(member)) &&
      right.every((member) => isUnknown(member) || read.includes(member) || isLeftOpen(member));
  },
};

Deno.test("a layout's text reads back as its values, or as less, but never as other values", () => {
  const notes = allLayouts().flatMap((layout) => {
    const kinds = new Map(
      [...fieldsOf(layout.fields())].map(({ path, type }) => [path, type.kind]),
    );
    const found = readExpected(layout).matchAll(/ ([\w.[\]]+) = (.*) {2}\(from text: (.*)\)$/gm);
    return [...found].map(([, indexed, value, back]) => {
      const path = withoutIndexes(indexed);
      return { field: `${layout.type} ${path}`, kind: kinds.get(path), value, back };
    });
  });
  assert(notes.length > 0);
  const wrong = notes.filter(({ field, kind, value, back }) =>
    back !== "null" && !SAYS_NO_MORE[kind]?.(value, back) && !KNOWN_LOSSES[field]?.(value, back)
  );
  assertEquals(wrong, []);
});

Deno.test("every line of a layout's text is understood when it is read back", () => {
  const lines = allLayouts().flatMap((layout) =>
    readExpected(layout).match(/\? not read back: .+/g) ?? []
  );
  assertEquals(lines, []);
});
