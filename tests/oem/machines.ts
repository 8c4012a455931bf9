// Decodes single vendor records, in a table that names their machine.

import { record } from "../support/builder.ts";
import { fieldsFromText, fieldsOf, linesOf } from "../support/decode.ts";

export function system(manufacturer, product = "Model") {
  return record(1, 8, { 4: manufacturer, 5: product });
}

export function machine(...before) {
  return {
    fields: (bytes) => fieldsOf(bytes, { before }),
    fromText: (bytes) => fieldsFromText(bytes, { before }),
    title: (bytes) => linesOf(bytes, { before })[0],
    /** The lines under the title, without their first tab. */
    lines: (bytes, quiet = false) =>
      linesOf(bytes, { before, quiet }).slice(1).map((line) => line.slice(1)),
  };
}

export function proliant(generation, ...others) {
  return machine(system("HPE", `ProLiant DL1 ${generation}`), ...others);
}

export const ascii = (text) => [...text].map((letter) => letter.charCodeAt(0));
