// The bundle that the binary and the launcher run.

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { expandGlobSync } from "@std/fs";
import { join, toFileUrl } from "@std/path";
import { run } from "../../lib/cli/run.ts";
import { withWorkers } from "../../lib/cli/workers/mod.ts";
import { runFlags, writeBundle } from "../../tools/build.ts";
import { bundleWithPage, loadedWith, PLAN } from "../../tools/bundle/command.ts";
import { evaluateInDeno, loader, scriptFile } from "../../tools/bundle/loader.ts";
import { VARIABLES } from "../../tools/launcher.ts";
import { dmiq, folderWith, PROJECT, runProgram, SERVER, tempFolder } from "../support/command.ts";
import { assertAnswersAsSource } from "./jobs.ts";

const folder = tempFolder();
const notices = await writeBundle(folder);
const made = await bundleWithPage(PLAN);

const deno = (...args) =>
  runProgram(Deno.execPath(), {
    args: ["run", "--quiet", "--no-code-cache", ...runFlags(), ...args],
    env: { DMIQ_COMPAT: "" },
  });

/** All that a bare query may load. To add to this, show that a bare query needs it. */
const NEEDED = [
  /^query\/(?!hints|regex|matchers|functions\/(?!definition))/,
  /^lib\/(errors\.ts|table|codec|structures\/(mod|voltages)\.ts|graph\/(?!synonyms|conclusions))/,
  /^(stand-in:|tools\/bundle\/forward\.ts)/,
  /^lib\/source\/(?!saved_text\/|unprivileged|dump_file|system\/(node|browser|deno_windows))/,
  /^lib\/output\/(formats?|lines|json|text|shape|escape|result_name)\.ts/,
  /^lib\/cli\/(\w+|modes\/query|workers\/(mod|schedule))\.ts/,
];

/** Reading it and its code cache takes a millisecond for each 80 KB. */
const MAX_CORE_BYTES = 135_000;

Deno.test("a bare query loads no node: module, and no part that it does not need", () => {
  const names = loadedWith("main.js", made);
  assertEquals(names.filter((name) => !made.chunks.has(name)), []);
  const sources = names.flatMap((name) => made.chunks.get(name).sources);
  assert(sources.includes("query/parser.ts"));
  assertEquals(sources.filter((file) => !NEEDED.some((pattern) => pattern.test(file))), []);
  assertEquals(names.length, 2, "the entry, and one chunk with all the rest");
  const { size } = Deno.statSync(join(folder, "main.script"));
  assert(size < MAX_CORE_BYTES, `it has ${size} bytes`);
});

Deno.test("a bare query reads only the layouts that it asks about, and leaves Node's globals alone", async () => {
  const memory = loadedWith("structures-memory-mod.js", made);
  const others = memory.flatMap((name) => made.chunks.get(name).sources)
    .filter((file) => /^lib\/(oem|structures\/(?!mod\.ts|memory|voltages))/.test(file));
  assertEquals(others, []);
  const scripts = ["./main.js", "./structures-memory-mod.js"].map(scriptFile);
  const files = ["main.js", ...scripts].map((
    name,
  ) => [name, Deno.readFileSync(join(folder, name))]);
  const trap = `
    for (const name of ["process", "Buffer", "setImmediate"]) {
      Object.defineProperty(globalThis, name, { get() { console.error(name); Deno.exit(9); } });
    }
    await import("./main.js");`;
  const alone = folderWith({ ...Object.fromEntries(files), "trap.js": trap });
  const words = ["memory.devices[size>0].serial", SERVER];
  const { out } = await dmiq(words);
  assertEquals(await deno(join(alone, "trap.js"), ...words), { status: 0, out, err: "" });
});

Deno.test("every mode answers from the bundle as from the source", () =>
  assertAnswersAsSource((words) => deno(join(folder, "main.js"), ...words)));

Deno.test("every part of the bundle loads", () => {
  const require = loader(folder, evaluateInDeno, import.meta);
  const parts = [...made.chunks.keys()].filter((name) => name !== "worker.js");
  assertEquals(parts.filter((name) => Object.keys(require(`./${name}`)).length === 0), []);
});

Deno.test("no module exports a variable, since the chunks pass copies to each other", () => {
  const exporting = [...expandGlobSync("{lib,query}/**/*.ts", { root: PROJECT })]
    .filter(({ path }) => /^export (let|var|\{[^}]*\};)/m.test(Deno.readTextFileSync(path)));
  assertEquals(exporting.map(({ path }) => path), []);
});

Deno.test("no part of the bundle reaches for the project's files", () => {
  const reaching = [...made.chunks].filter(([, { code }]) => code.includes("import.meta.resolve"));
  assertEquals(reaching.map(([name]) => name), []);
});

Deno.test("the bundle's worker answers", async () => {
  const table = Deno.readFileSync(SERVER);
  const fleet = folderWith(Object.fromEntries(Array.from({ length: 99 }, (_, i) => [i, table])));
  const words = ["bios.version", fleet];
  const { promise: answer, resolve, reject } = Promise.withResolvers();
  let worker;
  function start() {
    worker = new Worker(toFileUrl(join(folder, "worker.js")), { type: "module" });
    worker.addEventListener("message", ({ data }) => resolve(data));
    worker.addEventListener("error", reject);
    return worker;
  }
  const silent = { screen: null, write() {} };
  const host = {
    name: "dmiq",
    stdout: silent,
    stderr: silent,
    variable() {},
    dropPermissions() {},
  };
  // This thread would finish so few inputs before a worker is up, so it waits for one.
  await run(
    words,
    host,
    (args) => (tasks) =>
      withWorkers({ cores: () => 2, start, periodMs: 0, worthMs: 1e-9 }, words, host, args)({
        ...tasks,
        work: async (input) => (worker && await answer, tasks.work(input)),
      }),
  );
  assert(worker);
  assertStringIncludes(JSON.stringify(await answer), "2.10.2");
});

Deno.test("the notices have the terms of Deno and of each bundled package", () => {
  const sections = notices.split(/^={70,}\n(?=.*\n={70})/m).slice(1);
  const packages = new Set(made.borrowed.map((file) => file.package.name));
  assert(packages.has("re2js"));
  for (const name of ["Deno", "V8", "ICU", ...packages]) {
    const text = sections.find((section) => section.startsWith(name)) ?? "";
    assert(/copyright/i.test(text) && /permi(ssion|tted)/i.test(text), name);
  }
  assertStringIncludes(notices, "Vitaly Puzrin");
});

Deno.test("the launcher passes on every variable that the command reads", () => {
  const read = [...expandGlobSync("lib/**/*.ts", { root: PROJECT })].flatMap(({ path }) =>
    Deno.readTextFileSync(path).match(/(?<=\bvariable\(")\w+/g) ?? []
  );
  assertEquals([...new Set(read)].sort(), VARIABLES);
});
