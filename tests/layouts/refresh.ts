// Rewrites testdata/layouts from what the decoder gives today. Read the diff before you commit it.
//
//   deno run --allow-all tests/layouts/refresh.ts --write [--search] [TYPE...]

import { allLayouts } from "../../lib/source/layouts.ts";
import { inputLines, render } from "./expected.ts";
import { pathOf, readExpected } from "./files.ts";
import { extend } from "./search.ts";

const options = Deno.args.filter((arg) => !/^\d+$/.test(arg));
const types = Deno.args.filter((arg) => /^\d+$/.test(arg)).map(Number);
if (!options.includes("--write") || options.some((o) => o !== "--write" && o !== "--search")) {
  console.error("usage: refresh.ts --write [--search] [TYPE...]");
  Deno.exit(2);
}

for (
  const layout of allLayouts().filter(({ type }) => types.length === 0 || types.includes(type))
) {
  const before = readExpected(layout);
  const known = inputLines(before);
  const lines = options.includes("--search") ? extend(layout, known) : known;
  const after = [...render(layout, lines)].join("");
  if (after === before) continue;
  Deno.writeTextFileSync(pathOf(layout), after);
  console.log(`wrote ${pathOf(layout)}`);
}
