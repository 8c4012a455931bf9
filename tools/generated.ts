/** The files that are made from the source, by path. A test fails when one is stale. */

import { fieldReference } from "./field_reference.ts";
import { libraryTypes } from "./library_types.ts";
import { manPage } from "./man_page.ts";

type Contents = string | Uint8Array;

// The builder is test code, which has no types, so the checker must not follow this import.
const { SYNTHETIC_TABLES } = await import(import.meta.resolve("../tests/support/testdata.ts"));

export const GENERATED: Readonly<Record<string, () => Contents | Promise<Contents>>> = {
  ...SYNTHETIC_TABLES,
  "lib/library/records.ts": libraryTypes,
  "docs/fields.md": fieldReference,
  "man/dmiq.1": manPage,
};

export async function generated(path: string): Promise<Uint8Array> {
  const contents = await GENERATED[path]!();
  return typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
}
