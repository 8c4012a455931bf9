import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { InputError } from "../../lib/errors.ts";
import { layoutOf } from "../../lib/source/layouts.ts";
import { printableString, randomRecord, tableWith } from "../fuzz/arbitrary.ts";
import { fuzzParameters } from "../fuzz/parameters.ts";
import { laptop, server } from "../support/machines.ts";
import { isMisprint } from "./misprints.ts";
import { answersOf, compare, encode, inventoryOf, read, textOf } from "./support.ts";

const randomTable = tableWith(fc.tuple(randomRecord(printableString)));

const SAMPLES = [
  textOf(laptop()),
  textOf(server(), { release: "3.6", types: [0, 4, 9, 17, 39] }),
  textOf(laptop(), { quiet: true }),
  textOf(laptop(), { raw: true }),
];

const FRAGMENTS = [
  ..."\n\t :>\r\0-",
  "\n\n",
  "99999999999999999999",
  "__proto__",
  "\tconstructor: 1\n",
  "\t<TRUNCATED>\n",
  "\n--\n",
  "# dmidecode 2.9\n",
  "SMBIOS 2.6 present.\n",
  "3 structures occupying 9 bytes.\n",
  "Handle 0x0001\n\tDMI type 4, 0 bytes.\n",
  "Handle 0x0002, DMI type 209, 4 bytes\n",
  "\tHeader and Data:\n\t\t01 04 00 01\n",
  "Invalid entry length (0). DMI table is broken! Stop.\n",
];

const position = fc.noBias(fc.nat(2 ** 20));
const edit = fc.tuple(
  position,
  fc.oneof(fc.nat(3), fc.nat(400)),
  fc.oneof(
    fc.constantFrom("", ...FRAGMENTS),
    fc.string({ unit: "binary", maxLength: 4 }),
    position,
  ),
);

/** Each edit replaces a stretch with a fragment, or with a copy of another stretch. */
function mutated(text, edits) {
  return edits.reduce((text, [at, length, insert]) => {
    const from = (n) => n % (text.length + 1);
    const copy = typeof insert === "number" ? text.substr(from(insert), 80) : insert;
    return text.slice(0, from(at)) + copy + text.slice(from(at) + length);
  }, text);
}

Deno.test("damaged text throws nothing but InputError", () => {
  const original = fc.oneof(fc.constantFrom(...SAMPLES), randomTable.map((t) => textOf(t)));
  const edits = fc.array(edit, { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(original, edits, fc.option(position), (text, edits, cut) => {
      const bytes = encode(mutated(text, edits));
      let saved;
      try {
        saved = read(bytes.subarray(0, cut === null ? undefined : cut % (bytes.length + 1)));
      } catch (error) {
        if (error instanceof InputError) return;
        throw error;
      }
      if (!saved) return;
      for (const [, , values] of answersOf(saved).records) {
        assert(Object.values(values).every((value) => value !== undefined && value === value));
      }
      for (const { message } of saved.warnings) assert(/^[ -~…]+$/.test(message), message);
    }),
    fuzzParameters(300),
  );
});

/** Without headers, a second system starts another run, and a count of ports tells 209 from 233. */
function needsHeader({ type, length }) {
  return type === 1 || type === 209 && length >= 12 && length < 20 || type === 233 && length < 14;
}

Deno.test("a structure's text gives the values of its bytes, wherever it holds them", () => {
  const form = fc.constantFrom({}, { release: "3.6" }, { quiet: true }, { raw: true });
  fc.assert(
    fc.property(randomTable, form, (table, form) => {
      const right = inventoryOf(table).entries()[1];
      fc.pre(!form.quiet || !needsHeader(right));
      const saved = read(textOf(table, form));
      const entry = saved.entries()[1];
      if (!entry) return assert(form.quiet);
      assertEquals(layoutOf(entry)?.name, layoutOf(right)?.name);
      assertEquals(saved.warnings, []);
      const { lost, wrong } = compare(right, entry);
      assertEquals(wrong.filter((value) => !isMisprint(value, right, form)), []);
      if (form.raw) assertEquals(lost, []);
    }),
    fuzzParameters(900),
  );
});
