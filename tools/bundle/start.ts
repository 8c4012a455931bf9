/** What main.ts is to the source, this is to the bundle. */

import { CODE_FOLDER, loadCommand } from "./loader.ts";

const folder = `${import.meta.dirname}/${CODE_FOLDER}`;
// Loading a cache takes time in step with its size, so a bare query gets a smaller one.
const cache = /^[^-]/.test(Deno.args[0] ?? "") ? "query" : "general";
const [{ main }] = loadCommand(folder, Deno.readFileSync(`${folder}/${cache}.cache`));

Deno.exit(await main(Deno.args));
