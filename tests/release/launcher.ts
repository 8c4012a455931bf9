// Installing and packaging where Deno's compile runtime cannot be downloaded.

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { existsSync } from "@std/fs";
import { join, toFileUrl } from "@std/path";
import { dmiq, fileWith, folderWith, SERVER, tempFolder, testWith } from "../support/command.ts";
import {
  assertWorks,
  clone,
  filesUnder,
  offline,
  outputOf,
  SHARED_FILES,
  sourceArchive,
} from "../install/support.ts";

const PROGRAMS = ["git", "tar"];

testWith(PROGRAMS, "a launcher outlives the clone and the Deno that installed it", async (t) => {
  const cwd = await clone();
  const home = folderWith({ "package.json": '{"type": "commonjs"}' });
  const prefix = join(home, ".local");
  const { status, out, err } = await offline(
    // The packages in the cache are filed under the registry that .npmrc names.
    'ln -s ~/.npmrc "$NEW"; cp "$DENO" deno; umask 077; HOME=$NEW DENO=$PWD/deno task install',
    { cwd, env: { NEW: home } },
  );
  assertEquals(status, 0, err);
  assertStringIncludes(err, "DENORT_BIN");
  assertStringIncludes(err, "Installing a launcher");
  assertStringIncludes(out, `Add ${prefix}/bin to your PATH`);
  Deno.removeSync(cwd, { recursive: true });

  await t.step("it answers", () => assertWorks(prefix));
  await t.step("the manual and completions are there, for every user", async () => {
    const files = await filesUnder(prefix);
    assertEquals(files.filter((file) => !file.startsWith("lib/")), ["bin/dmiq", ...SHARED_FILES]);
    for (const shell of ["bash", "zsh", "fish"]) {
      const file = SHARED_FILES.find((file) => file.startsWith(`share/${shell}`));
      const { out } = await dmiq(["--completion", shell]);
      assertEquals(Deno.readTextFileSync(join(prefix, file)), out);
    }
    const odd = "find . ! -type l ! -perm 644 ! -perm 755";
    assertEquals(await outputOf(odd, { cwd: prefix }), "");
  });
  await t.step("it ignores what the environment tells Deno", async () => {
    const cwd = folderWith({ "hook.cjs": 'console.log("hooked")' });
    const env = {
      NODE_OPTIONS: `--require ${cwd}/hook.cjs`,
      OTEL_DENO: "true",
      OTEL_EXPORTER_OTLP_PROTOCOL: "console",
      DENO_V8_FLAGS: "--help",
      DENO_AUDIT_PERMISSIONS: `${cwd}/audit`,
      DENO_DIR: `${cwd}/cache`,
      TMPDIR: "relative",
      DMIQ_COMPAT: "3.6",
    };
    const script = '"$PREFIX/bin/dmiq" -qt17 --from-dump "$SERVER" 2>&1; ls';
    const { out } = await dmiq(["-qt17", "--from-dump", SERVER], { env });
    assertStringIncludes(out, "32 GB");
    assertEquals(
      await outputOf(script, { cwd, env: { ...env, PREFIX: prefix, SERVER } }),
      `${out}hook.cjs\n`,
    );
  });
  await t.step(
    "its cache holds its first module, and the functions that a query calls",
    async () => {
      const { DatabaseSync } = await import("node:sqlite");
      const cache = new DatabaseSync(join(prefix, "lib/dmiq/cache/v8_code_cache_v2"));
      const entry = cache.prepare("SELECT length(data) AS size FROM codecache WHERE specifier = ?");
      const { size } = entry.get("file:///dmiq/main.js");
      assert(entry.get(toFileUrl(join(prefix, "lib/dmiq/bundle/main.js")).href));
      cache.close();
      const { Script } = await import("node:vm");
      const unused = new Script(Deno.readTextFileSync(join(prefix, "lib/dmiq/bundle/main.script")));
      assert(size > 1.2 * unused.createCachedData().length, `it has only ${size} bytes`);
    },
  );
  await t.step("it reads no project's settings, and writes nothing at home", async () => {
    const settings = ["deno.json", "deno.lock", "package.json", "tsconfig.json"];
    const cwd = folderWith(Object.fromEntries(settings.map((name) => [name, "{broken"])));
    const script = 'env -i HOME="$PWD" "$PREFIX/bin/dmiq" bios.version "$SERVER" 2>&1; ls -A';
    const out = await outputOf(script, { cwd, env: { PREFIX: prefix, SERVER } });
    assertEquals(out, ["2.10.2", ...settings, ""].join("\n"));
  });
});

testWith(PROGRAMS, "a source archive installs over an older launcher, at an odd path", async () => {
  const name = "it's $(a)=prefix";
  const old = "lib/dmiq/bundle/old.js";
  const cwd = folderWith({ [`${name}/${old}`]: "", [`${name}/bin/other`]: "" });
  const source = await sourceArchive();
  const { status, err } = await offline(
    'task --config "$SOURCE/deno.json" install --prefix "$NAME"',
    { cwd, env: { SOURCE: source, NAME: name } },
  );
  assertEquals(status, 0, err);
  Deno.removeSync(source, { recursive: true });
  await assertWorks(join(cwd, name));
  assert(!existsSync(join(cwd, name, old)));
  assert(existsSync(join(cwd, name, "bin/other")));
});

testWith(PROGRAMS, "a task that cannot be done says why, and leaves nothing", async (t) => {
  const cwd = await clone();
  const x86 = Uint8Array.of(0x7f, 0x45, 0x4c, 0x46, ...new Uint8Array(14), 62, 0);
  const env = { PREFIX: tempFolder(), FILE: fileWith("text"), X86: fileWith(x86) };
  const failures = {
    "task install --prefix": "usage:",
    'task install "$PREFIX"': "usage:",
    'task install --prefix="$FILE/below"': `cannot install under ${env.FILE}/below`,
    'DENORT_BIN=/nonexistent task install --prefix "$PREFIX"': "/nonexistent",
    "task package": "set DENORT_BIN",
    "task package riscv64": "usage:",
    "DENORT_BIN=$FILE task package": "is no program for",
    "DENORT_BIN=$X86 task package aarch64": "DENORT_BIN is a runtime for x86_64",
  };
  for (const [script, message] of Object.entries(failures)) {
    await t.step(script, async () => {
      const { status, out, err } = await offline(script, { cwd, env });
      assertEquals([status, out], [1, ""], err);
      assertStringIncludes(err, message);
      assert(!err.includes("Uncaught"), err);
    });
  }
  assertEquals([...Deno.readDirSync(env.PREFIX)], []);
  assertEquals(await outputOf("find dist -name 'stage-*' -o -name 'dmiq*'", { cwd }), "");
});
