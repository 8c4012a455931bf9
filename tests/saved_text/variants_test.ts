// Every way of saving a text gives the answers of the clean file.

import { assert, assertEquals } from "@std/assert";
import { dump, record } from "../support/builder.ts";
import { latin1, utf16 } from "../support/encodings.ts";
import { laptop, server } from "../support/machines.ts";
import { answersOf, codesOf, encode, firstOf, read, textOf } from "./support.ts";

const eachLine = (change) => (text) =>
  text.replace(/^.*\n/gm, (line) => `${change(line.slice(0, -1))}\n`);
const crlf = (text) => text.replaceAll("\n", "\r\n");

const LSPCI = "00:1f.2 SATA controller: Example\n\tFlags: bus master\n\tSerial Number: other\n";
const FIXED_UP = "Invalid entry length (16). Fixed up to 11.\n";

let lineNumber = 0;

const VARIANTS = {
  "CRLF": crlf,
  "CR CR LF": (text) => text.replaceAll("\n", "\r\r\n"),
  "CR alone": (text) => text.replaceAll("\n", "\r"),
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16 from PowerShell": (text) => utf16(`\ufeff${crlf(text)}`, true),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`, false),
  "UTF-16LE without a mark": (text) => utf16(text, true),
  "UTF-16BE without a mark": (text) => utf16(text, false),
  "Latin-1": (text) => latin1(`Relevé du matériel\n\n${text.replaceAll("\t", "\u00a0\u00a0")}`),
  "tabs as one space": (text) => text.replaceAll("\t", " "),
  "tabs as three spaces": (text) => text.replaceAll("\t", "   "),
  "tabs as eight spaces": (text) => text.replaceAll("\t", " ".repeat(8)),
  "tabs as no-break spaces": (text) => text.replaceAll("\t", "\u00a0 \u00a0 "),
  "an indented paste": eachLine((line) => `    ${line}`),
  "an indented paste whose first line is not": (text) =>
    eachLine((l) => `    ${l}`)(text).trimStart(),
  "a quoted paste": eachLine((line) => `> ${line}`.trimEnd()),
  "a paste quoted twice": eachLine((line) => `> > ${line}`),
  "trailing blanks": eachLine((line) => `${line}  `),
  "lost blank lines": (text) => text.replaceAll("\n\n", "\n"),
  "doubled blank lines": (text) => text.replaceAll("\n\n", "\n\n\n\n"),
  "double spacing": (text) => text.replaceAll("\n", "\n\n"),
  "no line feed at the end": (text) => text.trimEnd(),
  "a prompt above": (text) => `[root@db1 ~]# dmidecode\n${text}[root@db1 ~]# `,
  "a title above": (text) => `Hardware report\n===============\n  Host: db1\n\n${text}`,
  "a code fence": (text) => `\`\`\`\n${text.trimEnd()}\n\`\`\`\n`,
  "colour codes": eachLine((line) => `\x1b[0m${line}\x1b[K`),
  "other output below": (text) => text + LSPCI,
  "other output right below": (text) => `${text.trimEnd()}\nroot@db1:~# lspci -v\n${LSPCI}`,
  "indented output below": (text) => `${text}   Static hostname: db1\n`,
  "a complaint between lines": (text) => text.replaceAll("\tTotal Width", `${FIXED_UP}$&`),
  "a complaint within a line": (text) => text.replace(/\t[SH]\w\w/g, `$&${FIXED_UP}`),
  "being pasted twice": (text) => text + text,
};

const WITH_HANDLES = {
  "a host's name on each line": eachLine((line) => `node07: ${line}`),
  "line numbers": eachLine((line) => `${String(++lineNumber).padStart(6)}\t${line}`),
  "being commented out": eachLine((line) => `# ${line}`),
};

const SAMPLES = {
  whole: textOf(server(), { release: "3.6" }),
  excerpt: textOf(server(), { types: [4, 17] }),
  quiet: textOf(laptop(), { quiet: true, release: "3.6" }),
  raw: textOf(laptop(), { raw: true }),
};

for (const [name, vary] of Object.entries({ ...VARIANTS, ...WITH_HANDLES })) {
  Deno.test(`saved text is the same with ${name}`, () => {
    for (const [kind, text] of Object.entries(SAMPLES)) {
      if (kind === "quiet" && name in WITH_HANDLES) continue;
      const clean = answersOf(read(text));
      assertEquals(clean.warnings, []);
      assertEquals(answersOf(read(vary(text))), clean, kind);
    }
  });
}

Deno.test("a paste that lost its indentation, or kept one blank of it, is still read", () => {
  for (const kind of ["whole", "excerpt", "quiet", "raw"]) {
    for (const indent of ["", " "]) {
      const text = SAMPLES[kind].replace(/^\t+/gm, indent);
      assertEquals(answersOf(read(text)), answersOf(read(SAMPLES[kind])), kind);
    }
  }
});

Deno.test("each line is UTF-8, or Latin-1 where it is not", () => {
  const [head, tail] = SAMPLES.whole.split("Product Name: RS220\n");
  const bytes = new Uint8Array([
    ...encode(`${head}Product Name: Größe\n`),
    ...latin1(tail.replace("EX42K7Q1", "Sérié")),
  ]);
  const { product, serial } = firstOf(bytes, 1);
  assertEquals([product, serial], ["Größe", "Sérié"]);
});

Deno.test("a blank string keeps its place in a hex block", () => {
  const table = dump([record(200, 4, {}, { strings: ["a", "   ", "b"] })]);
  for (const raw of [false, true]) {
    for (const vary of [(text) => text, eachLine((l) => l.trimEnd()), VARIANTS["double spacing"]]) {
      const strings = read(vary(textOf(table, { raw }))).entries()[0].strings();
      assertEquals(strings.map((bytes) => String.fromCharCode(...bytes).trim()), ["a", "", "b"]);
    }
  }
});

Deno.test("a line that a mail program wrapped is not believed", () => {
  const long = "Version: Intel(R) Xeon(R) Platinum 8375C CPU, a special edition @\n2.90GHz";
  const text = SAMPLES.whole.replace(/Version: Intel.*/, long);
  assertEquals(firstOf(text, 4).version, undefined);
  assertEquals(firstOf(text, 4).core_count, 16);
  assertEquals(codesOf(read(text)), ["unread-lines"]);
});

Deno.test("control characters never reach a record's lines", () => {
  const { lines } = read(SAMPLES.whole.replace("EX42K7Q1", "A\x1b]0;B\x07")).entriesOf(1)[0];
  assert(lines.includes("\tSerial Number: A.]0;B."));
});
