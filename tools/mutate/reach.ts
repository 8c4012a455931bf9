/** Which layouts a source file can affect, so that a mutant is tried on those alone. */

import { dirname, join, toFileUrl } from "@std/path";
import type { Layout } from "../../lib/codec/layout.ts";
import { allLayouts } from "../../lib/source/layouts.ts";

/** Maps each of `files` to the layouts whose own file imports it, directly or not. */
export async function layoutsByFile(
  root: string,
  files: readonly string[],
): Promise<Map<string, Set<Layout>>> {
  const reached = new Map(files.map((file) => [file, new Set<Layout>()]));
  const imports = new Map(files.map((file) => {
    const found = Deno.readTextFileSync(join(root, file)).matchAll(/from "(\.[^"]+)"/g);
    return [file, [...found].map(([, path]) => join(dirname(file), path))];
  }));
  function add(layout: Layout, file: string): void {
    if (reached.get(file)?.has(layout) !== false) return;
    reached.get(file)?.add(layout);
    for (const imported of imports.get(file) ?? []) add(layout, imported);
  }
  for (const file of files) {
    const exported = Object.values<Partial<Layout>>(await import(toFileUrl(join(root, file)).href));
    for (const layout of allLayouts()) {
      if (exported.some(({ type, name }) => type === layout.type && name === layout.name)) {
        add(layout, file);
      }
    }
  }
  // A file that no layout imports, such as a list of them, may affect any.
  for (const [file, { size }] of reached) if (size === 0) reached.set(file, new Set(allLayouts()));
  return reached;
}
