import { assert, assertEquals } from "@std/assert";
import { isStored, SavedLines, scanFields, valueOf } from "../../lib/codec/mod.ts";
import { oemLayouts, vendors } from "../../lib/oem/mod.ts";
import { recordLines } from "../../lib/output/dmidecode/record.ts";
import { layoutOf } from "../../lib/source/layouts.ts";
import { Table } from "../../lib/table/table.ts";
import { concat, END, record } from "../support/builder.ts";
import { ascii, system } from "./machines.ts";

const SYSTEMS = [
  system("HP", "ProLiant G7"),
  system("HPE", "ProLiant Gen10"),
  ...vendors().map(({ manufacturers }) => system(manufacturers[0])),
];
const SIGNATURES = { 135: ascii("TP\x07\x03\x01"), 140: ascii("LENOVO\x0b\x07\x01") };
const TELLING_BYTES = [0, 0, 1, 1, 2, 8, 9, 0x41, 0x80, 0xfe, 0xff, 0xff];

/** Records of every length up to 0x40, filled with bytes that are often codes and sentinels. */
function* samples(layout) {
  let seed = layout.type;
  const nextByte = () => TELLING_BYTES[(seed = seed * 48271 % 0x7fffffff) % TELLING_BYTES.length];
  const records = Array.from({ length: 61 * 3 }, (_, i) => {
    const body = Array.from(
      { length: i % 61 },
      (_, at) => SIGNATURES[layout.type]?.[at] ?? nextByte(),
    );
    return record(layout.type, body.length + 4, { 4: body }, { strings: ["TVT-Enablement", "b"] });
  });
  for (const maker of SYSTEMS) {
    const table = new Table(concat(maker, record(4, 0x1a, { 6: 0xb3 }), ...records, END));
    yield* table.structuresOf(layout.type).filter((s) => layoutOf(s) === layout);
  }
}

/** Sizes are cut short in text, and a NIC's running number looks like its own. */
function mayDiffer(layout, name, { type }) {
  return type.kind === "size" && [229, 240, 244].includes(layout.type) ||
    layout.type === 233 && name === "number";
}

function assertNoWrongValue(layout, fields, bytes, stated) {
  for (const [name, field] of Object.entries(fields).filter(([, field]) => isStored(field))) {
    const [right, saved] = [valueOf(fields, name, bytes), valueOf(fields, name, stated)];
    const { entries, type } = field.codec;
    if (saved === null || saved.length === 0 || mayDiffer(layout, name, field.codec)) continue;
    const where = `${layout.name}: ${name}`;
    if (entries) {
      assertEquals(saved.length, right.length, where);
      saved.forEach((entry, i) => assertNoWrongValue(layout, entries.fields, right[i], entry));
    } else if (type.kind === "record") {
      for (const { get } of type.members().values()) {
        assert([null, get(right)].includes(get(saved)), where);
      }
    } else if (type.kind === "enum") assertEquals(saved.label, right.label, where);
    // Text has a dot for each byte that is not printable.
    else if (!/[^ -~]/.test(right) && !/^\.+$/.test(saved)) assertEquals(saved, right, where);
  }
}

Deno.test("vendor layouts have names and paths of their own", () => {
  assertEquals(new Set(oemLayouts().map(({ name }) => name)).size, oemLayouts().length);
  const paths = oemLayouts().map(({ list, first }) => list ?? first);
  assertEquals(new Set(paths).size, oemLayouts().length);
  for (const path of paths) assert(/^oem\.[a-z]+\.[a-z_]+$/.test(path), path);
});

Deno.test("every line of any vendor record reads back, and never as a wrong value", () => {
  for (const layout of oemLayouts().filter(({ title }) => title !== null)) {
    const found = [...samples(layout)];
    assert(found.length > 0, layout.name);
    for (const s of found) {
      const lines = recordLines(s, { quiet: false, counters: new Map() });
      assert(layout.isTitle?.(lines[0]) ?? lines[0] === layout.title, lines[0]);
      assert(lines.every((line) => /^[\t -~]*$/.test(line)), layout.name);
      const saved = SavedLines.from(lines, s.length);
      const stated = scanFields(layout.fields(), saved);
      assertEquals(saved.all.slice(1).filter((line) => !line.understood), [], layout.name);
      assertNoWrongValue(layout, layout.fields(), s, stated);
    }
  }
});

Deno.test("quiet mode hides every handle of a vendor record", () => {
  for (const layout of oemLayouts()) {
    for (const [name, { codec, label, dmidecode }] of Object.entries(layout.fields())) {
      if (label) {
        assertEquals(
          dmidecode?.hiddenWhenQuiet ?? false,
          codec.linksTo !== undefined,
          `${layout.name}: ${name}`,
        );
      }
    }
  }
});
