/** The tables that the benchmarks read: the corpus where DMIQ_CORPUS names one, or else testdata. */

import { join } from "@std/path";
import { binaryTable } from "../../lib/source/binary_forms.ts";
import { END_OF_TABLE } from "../../lib/table/structure.ts";

const FILES_PER_FOLDER = 1000;

/** The largest comes first. */
export function sampleTables(): string[] {
  const corpus = Deno.env.get("DMIQ_CORPUS");
  const folder = corpus ? join(corpus, "tables") : "testdata";
  return [...Deno.readDirSync(folder)].filter(({ name }) => name.endsWith(".bin"))
    .map(({ name }): string => join(folder, name)).sort()
    .sort((a, b) => Deno.statSync(b).size - Deno.statSync(a).size);
}

/** Fills a folder with copies of the tables, and gives their size in bytes. */
export function writeFleet(folder: string, tables: readonly string[], count: number): number {
  const contents = tables.map((path) => Deno.readFileSync(path));
  let size = 0;
  for (let i = 0; i < count; i++) {
    const rack = join(folder, `rack${Math.floor(i / FILES_PER_FOLDER)}`);
    if (i % FILES_PER_FOLDER === 0) Deno.mkdirSync(rack, { recursive: true });
    const bytes = contents[i % contents.length]!;
    Deno.writeFileSync(join(rack, `host${i}.bin`), bytes);
    size += bytes.length;
  }
  return size;
}

/** Writes a bare table that holds the structures of another so many times over, with new handles. */
export function writeRepeated(path: string, source: string, times: number): void {
  const once = binaryTable(Deno.readFileSync(source), {})!.structures()
    .filter((s) => s.type !== END_OF_TABLE).map((s) => [...s.whole()]);
  const all = [...new Array<number[][]>(times).fill(once).flat(), [END_OF_TABLE, 4, 0, 0, 0, 0]];
  const renumbered = all.flatMap((bytes, i) => bytes.toSpliced(2, 2, i & 0xff, i >> 8));
  Deno.writeFileSync(path, Uint8Array.from(renumbered));
}
