/** Benchmarks on folders of many machines. */

import { join } from "@std/path";
import { shellWord } from "../shell_word.ts";
import { writeFleet } from "./inputs.ts";
import { compare, figure } from "./measure.ts";
import type { Workbench } from "./workbench.ts";

const QUERY = "memory.devices[size>0].part_number";
const BY_VENDOR = "machines | group(bios.vendor).{key, count: items | count}";

/** As many as the corpus has. */
const TEXTS = 4404;

const JC = `
import pathlib, sys, jc.parsers.dmidecode as parser
for path in sorted(pathlib.Path(sys.argv[1]).glob("*/*")):
    try:
        for record in parser.parse(path.read_text(errors="replace"), quiet=True):
            values = record["values"] or {}
            if record["type"] == 17 and values.get("size", "")[:1].isdigit():
                print(values.get("part_number"))
    except Exception as error:
        print(path, error, file=sys.stderr)`;

/** Gives the folder, and words for what is in it. */
function fleet(
  { folder }: Workbench,
  noun: string,
  files: readonly string[],
  count: number,
): [folder: string, description: string] {
  const path = Deno.makeTempDirSync({ dir: folder });
  const size = writeFleet(path, files, count);
  return [path, `${figure(count)} ${noun} (${figure(size / 1e6)} MB)`];
}

export async function texts(workbench: Workbench): Promise<void> {
  const { name, dmiq, reader } = await workbench.launcher();
  const [folder, description] = fleet(workbench, "texts", await workbench.texts(), TEXTS);
  await compare(`${description}, through ${name}`, {
    "reading the files": [...reader, folder],
    dmiq: [dmiq, QUERY, folder],
    "dmiq `--strict`": [dmiq, "--strict", QUERY, folder],
    "jc's parser in one Python process": ["/usr/bin/python3", "-c", JC, folder],
  }, 21);
}

export async function tenfold(workbench: Workbench): Promise<void> {
  const { name, dmiq, reader } = await workbench.launcher();
  const [few, ofFew] = fleet(workbench, "texts", await workbench.texts(), TEXTS);
  const [many, ofMany] = fleet(workbench, "texts", await workbench.texts(), 10 * TEXTS);
  await compare(`Ten times the texts, through ${name}`, {
    [`dmiq on ${ofFew}`]: [dmiq, QUERY, few],
    [`dmiq on ${ofMany}`]: [dmiq, QUERY, many],
    "dmiq `--fleet`, grouping those by vendor": [dmiq, "--fleet", BY_VENDOR, many],
    "reading those": [...reader, many],
  }, 1);
}

/** On the binary where there is one, since a baseline is likely to be one too. */
export async function tables(workbench: Workbench): Promise<void> {
  const { name, dmiq, reader } = await workbench.binary() ?? await workbench.launcher();
  const { baseline } = workbench;
  for (const [count, rounds] of [[10_000, 41], [100_000, 3]] as const) {
    const [folder, description] = fleet(workbench, "tables", await workbench.dumps(), count);
    const files = join(shellWord(folder), "rack0/*");
    const loop = `for file in ${files}; do dmidecode -t 17 --from-dump "$file"; done`;
    await compare(`${description}, with ${name}`, {
      "reading the files": [...reader, folder],
      dmiq: [dmiq, QUERY, folder],
      "dmiq `--fleet`": [dmiq, "--fleet", `machines.${QUERY}`, folder],
      ...baseline && { "the baseline": [baseline, QUERY, folder] },
      ...count <= 10_000 && { "dmidecode on each of the first 1,000": ["sh", "-c", loop] },
    }, rounds);
  }
}
