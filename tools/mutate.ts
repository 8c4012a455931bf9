/**
 * Puts one mistake at a time into a copy of the decoder, and reports those that tests/layouts
 * does not notice. Exits with 1 if there are any.
 */

import { parseArgs } from "@std/cli/parse-args";
import { copySync, expandGlobSync } from "@std/fs";
import { join, relative } from "@std/path";
import { runInThisContext } from "node:vm";
import { PROJECT } from "./files.ts";
import { type Decoder, decodersOf, type Mutant } from "./mutate/decoders.ts";
import { layoutsByFile } from "./mutate/reach.ts";
import { KINDS, rewritten, type Site, sitesIn } from "./mutate/sites.ts";
import { shuffled } from "./shuffle.ts";

const USAGE = `usage: deno task mutate [OPTION...] [PATH...]

  PATH          only in these files or folders (default: lib/structures lib/oem)
  --count N     how many mutants, or "all" (default: 200)
  --seed N      repeats an earlier choice of mutants
  --kind LIST   only some of: ${KINDS.join(",")}
  --deno-test   writes each mutant to the copy and runs "deno test" on it: slow, but the real thing
  --strengthen  looks for a record that tells each survivor, and adds it to testdata/layouts`;

const COPIED = ["deno.json", "deno.lock", "lib", "query", "tests", "testdata"];
/** Older wordings and the names of types have tests of their own. */
const NOT_DECODING = /\/wording(s|_table)\.ts$/;
/** A mutant that runs longer than this on one file never ends. */
const TIMEOUT_MS = 20_000;

function readOptions() {
  const refuse = (): never => (console.error(USAGE), Deno.exit(2));
  const options = parseArgs(Deno.args, {
    string: ["count", "seed", "kind"],
    boolean: ["deno-test", "strengthen"],
    unknown: (arg: string) => !arg.startsWith("-") || refuse(),
  });
  const count = options.count === "all" ? Infinity : Number(options.count ?? 200);
  const seed = Number(options.seed ?? Math.floor(Math.random() * 1e9));
  const kinds: readonly string[] = options.kind?.split(",") ?? KINDS;
  const isKind = (kind: string): boolean => KINDS.some((known) => known === kind);
  if (!(count > 0) || !Number.isInteger(seed) || !kinds.every(isKind)) refuse();
  if (options["deno-test"] && options.strengthen) refuse();
  const paths: string[] = options._.length > 0
    ? options._.map(String)
    : ["lib/structures", "lib/oem"];
  return {
    count,
    seed,
    kinds,
    paths,
    denoTest: !!options["deno-test"],
    strengthen: !!options.strengthen,
  };
}

function copyOfProject(): string {
  const tree = Deno.makeTempDirSync({ prefix: "dmiq-mutate-" });
  globalThis.addEventListener("unload", () => Deno.removeSync(tree, { recursive: true }));
  for (const name of COPIED) copySync(join(PROJECT, name), join(tree, name));
  return tree;
}

const source = (file: string): string => Deno.readTextFileSync(join(PROJECT, file));
const expectedPath = (name: string): string => join(PROJECT, "testdata/layouts", name);
const expected = (name: string): string => Deno.readTextFileSync(expectedPath(name));

/** False also when `check` throws or hangs. */
function holds(check: () => boolean): boolean {
  try {
    Object.assign(globalThis, { check });
    return runInThisContext("check()", { timeout: TIMEOUT_MS });
  } catch {
    return false;
  }
}

function passesDenoTest(tree: string, mutant?: Mutant): boolean {
  const write = (file: string, text: string): void =>
    Deno.writeTextFileSync(join(tree, file), text);
  const file = mutant?.site.file;
  if (file) write(file, rewritten(source(file), [mutant.site], () => mutant.wrong));
  const args = ["test", "--allow-all", "--no-check", "--fail-fast", "tests/layouts"];
  const { success } = new Deno.Command(Deno.execPath(), { args, cwd: tree }).outputSync();
  if (file) write(file, source(file));
  return success;
}

/** Adds the first sample that the two decoders see differently. False if there is none. */
function addTellingSample(right: Decoder, wrong: Decoder, name: string, mutant: Mutant): boolean {
  const { text, kind } = mutant.site;
  const mayBeStored = kind === "sentinel" || kind === "number";
  const numbers = [text, mutant.wrong].filter((n) => mayBeStored && !n.includes("."))
    .map((n) => BigInt(n.replace(/_|n$/g, "")));
  for (const candidate of right.candidates(name, expected(name), numbers)) {
    const tells = (changes: typeof candidate.changes): boolean => {
      const settings = [...candidate.record, ...changes];
      try {
        return wrong.describe(name, settings) !== right.describe(name, settings);
      } catch {
        return true;
      }
    };
    if (!tells(candidate.changes)) continue;
    const changes = candidate.changes.reduce((kept, change) => {
      const fewer = kept.filter((other) => other !== change);
      return fewer.length > 0 && tells(fewer) ? fewer : kept;
    }, candidate.changes);
    const extended = right.withCandidate(name, expected(name), { ...candidate, changes });
    Deno.writeTextFileSync(expectedPath(name), extended);
    return true;
  }
  return false;
}

function report({ site, wrong }: Mutant): string {
  const line = source(site.file).split("\n")[site.line - 1]?.trim();
  return `${site.file}:${site.line}: ${site.kind} ${site.text} -> ${wrong.trim()}: ${line}`;
}

const { count, seed, kinds, paths, denoTest, strengthen } = readOptions();
const files: string[] = [...expandGlobSync("lib/{codec,structures,oem}/**/*.ts", { root: PROJECT })]
  .map(({ path }) => relative(PROJECT, path)).sort();
const sites: Site[] = files
  .filter((file) => paths.some((path) => file.startsWith(path)) && !NOT_DECODING.test(file))
  .flatMap((file) => sitesIn(file, source(file))).filter(({ kind }) => kinds.includes(kind));
const decoders = await decodersOf(copyOfProject(), sites);
const right = decoders.make();
const reach = await layoutsByFile(PROJECT, files);
const namesFor = (file: string): string[] => [...reach.get(file) ?? []].map(right.fileName);
const tree = denoTest ? copyOfProject() : null;

function survives(mutant: Mutant): boolean {
  if (tree) return passesDenoTest(tree, mutant);
  const names = namesFor(mutant.site.file);
  const passes = holds(() => {
    const wrong = decoders.make(mutant);
    return names.every((name) => wrong.matches(name, expected(name)));
  });
  if (!passes || !strengthen) return passes;
  const wrong = decoders.make(mutant);
  return !names.some((name) => addTellingSample(right, wrong, name, mutant));
}

const isSound = tree
  ? passesDenoTest(tree)
  : [...new Set(files.flatMap(namesFor))].every((name) => right.matches(name, expected(name)));
const all = decoders.sites.flatMap((site) => site.wrong.map((wrong) => ({ site, wrong })));
if (!isSound || all.length === 0) {
  console.error(isSound ? "there is nothing to mutate there" : "tests/layouts fails as it is");
  Deno.exit(2);
}
const chosen = shuffled(all, seed).slice(0, count);
console.log(`seed ${seed}: trying ${chosen.length} of ${all.length} mutants`);
let survivors = 0;
for (const mutant of chosen) {
  if (!survives(mutant)) continue;
  survivors++;
  console.log(report(mutant));
}
console.log(`${chosen.length - survivors} failed a test, and ${survivors} survived`);
Deno.exit(survivors > 0 ? 1 : 0);
