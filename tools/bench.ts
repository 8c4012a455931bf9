/** `deno task bench [NAME]...`: the figures of docs/performance.md. */

import { basename, join } from "@std/path";
import { sampleTables, writeFleet, writeRepeated } from "./bench/inputs.ts";
import { compare, output } from "./bench/measure.ts";
import { bundle, compile, DIST, runTask, TaskError } from "./build.ts";
import { shellWord } from "./shell_word.ts";

const DMIQ = `${DIST}/dmiq`;
const QUERY = "memory.devices[size>0].serial";
const MANY_ROUNDS = 300;
const FEW_ROUNDS = 7;

const READER = `
  function read(folder) {
    for (const { name, isFile } of Deno.readDirSync(folder)) {
      if (isFile) Deno.readFileSync(folder + "/" + name);
      else read(folder + "/" + name);
    }
  }
  read(Deno.args[0]);`;
const JQ = '.[].values | select(.size // "" | test("^[0-9]")) | select(.locator) | .serial_number';
const PYTHON = `
import sys, dmidecode
dmidecode.set_dev(sys.argv[1])
for record in dmidecode.QueryTypeId(17).values():
    if record["data"].get("Size"): print(record["data"].get("Serial Number"))`;

const sh = (script: string): string[] => ["sh", "-c", script];
const scratch: string = await Deno.makeTempDir({ prefix: "dmiq-bench-" });
const tables = sampleTables();

async function compiled(name: string, source: string): Promise<string> {
  const program = join(scratch, name);
  await Deno.writeTextFile(`${program}.js`, source);
  await compile(`${program}.js`, program);
  return program;
}

/** In the one form that the other programs read. */
async function asDump(table: string): Promise<string> {
  const path = join(scratch, basename(table));
  await Deno.writeFile(path, (await output([DMIQ, "--dump-bin", "-", table])).stdout);
  return path;
}

const BENCHMARKS: Readonly<Record<string, (floor: string) => Promise<void>>> = {
  async query(floor): Promise<void> {
    const table = "testdata/server.bin";
    await compare(`One query, on ${table}`, {
      "the floor": [floor],
      dmiq: [DMIQ, QUERY, table],
      dmidecode: ["dmidecode", "-t", "17", "--from-dump", table],
      "dmidecode, jc and jq": sh(
        `dmidecode -t 17 --from-dump ${table} | jc --dmidecode | jq -r ${shellWord(JQ)}`,
      ),
      "python3-dmidecode": ["/usr/bin/python3", "-c", PYTHON, table],
    }, MANY_ROUNDS);
  },

  async text(floor): Promise<void> {
    const table = await asDump(tables[0]!);
    await compare(`The full text of ${basename(table)}`, {
      "the floor": [floor],
      dmiq: [DMIQ, "--from-dump", table],
      "dmiq on testdata/server.bin": [DMIQ, "--from-dump", "testdata/server.bin"],
      dmidecode: ["dmidecode", "--from-dump", table],
      "dmidecode and jc": sh(`dmidecode --from-dump ${shellWord(table)} | jc --dmidecode`),
    }, MANY_ROUNDS);
  },

  async fleet(): Promise<void> {
    const reader = await compiled("reader", READER);
    const dumps: string[] = [];
    for (const table of tables) dumps.push(await asDump(table));
    for (const count of [10_000, 100_000]) {
      const folder = join(scratch, `fleet${count}`);
      const megabytes = Math.round(writeFleet(folder, dumps, count) / 1e6);
      const oneByOne = `for f in ${
        shellWord(folder)
      }/*/*; do dmidecode -t 17 --from-dump "$f"; done`;
      await compare(`${count} tables, ${megabytes} MB`, {
        "reading the files": [reader, folder],
        dmiq: [DMIQ, QUERY, folder],
        "dmiq --fleet": [DMIQ, "--fleet", `machines.${QUERY}`, folder],
        ...count <= 10_000 && { "dmidecode on each file": sh(oneByOne) },
      }, FEW_ROUNDS);
    }
  },

  async scale(floor): Promise<void> {
    const commands: Record<string, string[]> = { "the floor": [floor] };
    for (const form of ["table", "text"]) {
      for (const times of [1, 10]) {
        const path = join(scratch, `${form}${times}`);
        writeRepeated(path, tables[0]!, times);
        if (form === "text") {
          await Deno.writeFile(path, (await output([DMIQ, "--from-dump", path])).stdout);
        }
        commands[`${form} × ${times}`] = [DMIQ, "--json", "$", path];
      }
    }
    await compare(
      `The whole graph as JSON, from ${basename(tables[0]!)} repeated`,
      commands,
      FEW_ROUNDS,
    );
  },
};

globalThis.addEventListener("unload", () => Deno.removeSync(scratch, { recursive: true }));

await runTask(async () => {
  const names = Object.keys(BENCHMARKS);
  const unknown = Deno.args.find((name) => !names.includes(name));
  if (unknown) throw new TaskError(`there is no benchmark '${unknown}'; use ${names.join(", ")}`);
  await compile(await bundle(), DMIQ);
  const floor = await compiled("floor", "");
  for (const name of Deno.args.length > 0 ? Deno.args : names) await BENCHMARKS[name]!(floor);
});
