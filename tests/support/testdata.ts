// The synthetic tables in testdata/, by path. `deno task generate` writes them.

import { laptop, server } from "./machines.ts";

export const SYNTHETIC_TABLES = {
  "testdata/server.bin": () => server(),
  "testdata/laptop.bin": () => laptop(),
};
