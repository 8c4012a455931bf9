// Holds every standard and vendor layout to its file in testdata/layouts.

import { assertEquals } from "@std/assert";
import { allLayouts } from "../../lib/source/layouts.ts";
import { fileName, firstMismatch, samplesOf } from "./expected.ts";
import { FOLDER, readExpected } from "./files.ts";
import { missingFrom } from "./fields.ts";

const REFRESH = "deno run --allow-all tests/layouts/refresh.ts --write";

for (const layout of allLayouts()) {
  const file = `testdata/layouts/${fileName(layout)}`;
  Deno.test(`type ${layout.type}, ${layout.name}, decodes as ${file} says`, () => {
    const text = readExpected(layout);
    const search = `Run \`${REFRESH} --search ${layout.type}\`. If that does not do it, add a ` +
      `\`record\` line to ${file} as testdata/README.md describes, and run it again.`;
    if (samplesOf(text).length === 0) throw new Error(`No record is of this layout. ${search}`);

    const mismatch = firstMismatch(layout, text);
    const advice = `if the change is meant, run \`${REFRESH}\` and read the diff`;
    assertEquals(mismatch?.actual, mismatch?.expected, advice);

    const missing = missingFrom(layout, text)
      .map(({ path, label }) => label ? `${path} = ${label}` : `a value for ${path}`);
    if (missing.length > 0) throw new Error(`No record has ${missing.join(", ")}. ${search}`);
  });
}

Deno.test("each layout has a file of its own, and each file a layout", () => {
  const files = [...Deno.readDirSync(FOLDER)].map(({ name }) => name);
  assertEquals(files.sort(), allLayouts().map(fileName).sort());
});
