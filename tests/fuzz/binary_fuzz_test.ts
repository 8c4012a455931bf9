import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { InputError } from "../../lib/errors.ts";
import { Machine } from "../../lib/graph/machine.ts";
import { ROOT } from "../../lib/graph/root.ts";
import { recordTexts } from "../../lib/output/dmidecode/view.ts";
import { binaryTable } from "../../lib/source/binary_forms.ts";
import { TableInventory } from "../../lib/source/inventory.ts";
import { dumpOf } from "../../lib/table/dump.ts";
import { Table } from "../../lib/table/table.ts";
import { conforms } from "../query/conforms.ts";
import { concat, dump, dword, legacyEntryPoint } from "../support/builder.ts";
import { bios, system } from "../support/records.ts";
import { byte, hostileString, randomRecord, tableWith } from "./arbitrary.ts";
import { fuzzParameters } from "./parameters.ts";

const RECORDS = [bios(), system()];
const BARE = dump(RECORDS).slice(32);
const FORMS = [
  dump(RECORDS),
  dump(RECORDS, { version: [2, 8] }),
  dump(RECORDS, { version: [2, 1], entry: legacyEntryPoint }),
  dump(RECORDS, { version: [2, 8], address: 0xf1000 }),
  concat([0, 3, 2, 0, ...dword(BARE.length)], BARE),
  BARE,
];

const machineOf = (table) => new Machine(new TableInventory(table, "fuzz", []));
const wholeStructures = (table) => table.structures().map((s) => s.whole());

Deno.test("a damaged file of any form gives an InputError, or a table that survives a dump", () => {
  const edit = fc.tuple(fc.oneof(fc.nat(31), fc.nat(120)), byte);
  const edits = fc.array(edit, { maxLength: 5 });
  const property = fc.property(
    fc.constantFrom(...FORMS),
    edits,
    fc.option(fc.nat(150)),
    fc.boolean(),
    (form, edits, cut, anyChecksum) => {
      const bytes = form.slice(0, cut ?? undefined);
      for (const [at, value] of edits) bytes[at] = value;
      let table;
      try {
        table = binaryTable(bytes, { anyChecksum });
      } catch (error) {
        if (error instanceof InputError) return;
        throw error;
      }
      if (!table) return;
      assert(table.count > 0);
      assert(table.complete || table.warnings().length > 0, "a loss without a warning");
      assertEquals(
        wholeStructures(binaryTable(dumpOf(table).bytes, { anyChecksum })),
        wholeStructures(table),
      );
    },
  );
  fc.assert(property, fuzzParameters(2000));
});

Deno.test("a walk covers the bytes without a gap, and each structure ends in two zeros", () => {
  const bytes = fc.array(fc.oneof(byte, fc.constant(0)), { maxLength: 100, size: "max" });
  const property = fc.property(bytes, (bytes) => {
    const table = new Table(Uint8Array.from(bytes));
    assertEquals([...concat(...wholeStructures(table))], bytes.slice(0, table.walkedLength));
    for (const s of table.structures()) {
      const tail = [...s.whole().subarray(s.length)];
      assertEquals(tail.findIndex((b, i) => b === 0 && tail[i + 1] === 0), tail.length - 2);
    }
    assert(table.walk.sawEnd || table.warnings().length > 0);
  });
  fc.assert(property, fuzzParameters(2000));
});

const randomTable = tableWith(
  fc.array(randomRecord(hostileString), { minLength: 1, maxLength: 3 }),
);

Deno.test("every field of any structure has a value of its type", () => {
  const property = fc.property(randomTable, fc.boolean(), (bytes, quirks) => {
    assert(conforms(ROOT, machineOf(binaryTable(bytes, { quirks }))));
  });
  fc.assert(property, fuzzParameters(1000));
});

Deno.test("the text view of any structure is lines of printable ASCII", () => {
  const options = fc.record({ quiet: fc.boolean(), undecoded: fc.boolean(), older: fc.boolean() });
  const property = fc.property(randomTable, options, (bytes, options) => {
    // A random string of the table may itself be such a word.
    const written = new TextDecoder("latin1").decode(bytes);
    const leaks = ["undefined", "NaN", "[object"].filter((word) => !written.includes(word));
    for (const line of [...recordTexts(machineOf(binaryTable(bytes, {})), options)].flat()) {
      assert(/^\t*[ -~]*$/.test(line) && !leaks.some((word) => line.includes(word)), line);
    }
  });
  fc.assert(property, fuzzParameters(1000));
});
