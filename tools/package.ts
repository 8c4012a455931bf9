/** `deno task package [ARCHITECTURE]...`: builds release archives, each with its checksum. */

import { basename } from "@std/path";
import manifest from "../deno.json" with { type: "json" };
import { hexBytes } from "../lib/codec/form.ts";
import { bundle, DIST, runTask, TaskError } from "./build.ts";
import { filesIn, stageBinary, withStage } from "./staging.ts";

/** As `uname -m` names them, with the `e_machine` of their ELF files. */
const ARCHITECTURES: ReadonlyMap<string, number> = new Map([["x86_64", 62], ["aarch64", 183]]);
const ELF = { magic: 0x7f454c46, machineAt: 18, length: 20 };
const NAMES = [...ARCHITECTURES.keys()];
const USAGE = `usage: deno task package ${NAMES.map((name) => `[${name}]`).join(" ")}`;

await runTask(async () => {
  if (Deno.args.includes("--help")) return console.log(USAGE);
  const architectures = await chosen(Deno.args);
  const entry = await bundle();
  for (const architecture of architectures) {
    const archive = `${DIST}/dmiq-${manifest.version}-linux-${architecture}.tar.gz`;
    await withStage(async (stage) => {
      await stageBinary(stage, entry, `${architecture}-unknown-linux-gnu`);
      await pack(stage, archive);
    });
    await Deno.writeTextFile(`${archive}.sha256`, await checksumLine(archive));
    console.log(`Built ${archive} and its .sha256`);
  }
});

/** Deno builds on DENORT_BIN whatever the target, which would put a binary in the wrong archive. */
async function chosen(named: readonly string[]): Promise<readonly string[]> {
  if (!named.every((name) => ARCHITECTURES.has(name))) throw new TaskError(USAGE);
  const runtime = Deno.env.get("DENORT_BIN");
  if (!runtime) return named.length > 0 ? named : NAMES;
  const own = await architectureOf(runtime);
  const other = (named.length > 0 ? named : NAMES).find((name) => name !== own);
  if (other) {
    const misfit = `DENORT_BIN is a runtime for ${own}; set it to one for ${other} to build that`;
    if (named.length > 0) throw new TaskError(misfit);
    console.error(`note: ${misfit} too`);
  }
  return [own];
}

async function architectureOf(runtime: string): Promise<string> {
  const header = new Uint8Array(ELF.length);
  try {
    using file = await Deno.open(runtime);
    await file.read(header);
  } catch (error) {
    throw new TaskError(`cannot read DENORT_BIN: ${(error as Error).message}`);
  }
  const view = new DataView(header.buffer);
  const machine = view.getUint32(0) === ELF.magic ? view.getUint16(ELF.machineAt, true) : null;
  const name = NAMES.find((name) => ARCHITECTURES.get(name) === machine);
  if (name) return name;
  throw new TaskError(`DENORT_BIN (${runtime}) is no Linux program for ${NAMES.join(" or ")}`);
}

/** With no folders and no owner in it, unpacking over /usr/local changes nothing that is there. */
async function pack(stage: string, archive: string): Promise<void> {
  const owner = ["--owner=0", "--group=0", "--numeric-owner"];
  const args = ["-czf", archive, ...owner, "-C", stage, ...await filesIn(stage)];
  try {
    const { success, stderr } = await new Deno.Command("tar", { args }).output();
    if (!success) throw new Error(new TextDecoder().decode(stderr));
  } catch (error) {
    throw new TaskError(`tar could not write ${archive}: ${(error as Error).message}`);
  }
}

/** As `sha256sum --check` reads it. */
async function checksumLine(file: string): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await Deno.readFile(file)));
  return `${hexBytes(digest, "").toLowerCase()}  ${basename(file)}\n`;
}
