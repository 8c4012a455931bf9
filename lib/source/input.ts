/** Opens one input, whatever its form. */

import { InputError } from "../errors.ts";
import { startsWith } from "../table/bytes.ts";
import { Table } from "../table/table.ts";
import { binaryTable, withStructures } from "./binary_forms.ts";
import {
  fileMemory,
  inputTooLarge,
  kept,
  MAX_INPUT_BYTES,
  naming,
  readUpTo,
  readWhole,
  STANDARD_INPUT,
  statOf,
  withFile,
} from "./files.ts";
import { type Inventory, type ReadOptions, TableInventory } from "./inventory.ts";
import { machineInFolder } from "./machine_folder.ts";
import { scanMemory, tableInMemory } from "./memory.ts";
import { plainAscii } from "./plain_ascii.ts";
import { type OpenFile, system } from "./system/mod.ts";

/**
 * One input, wholly in memory, so that decoding it needs no permission. Ordinary saved text is a string
 * at once, which spares a copy of its bytes.
 */
export type Contents = Uint8Array | Table | string;

/** `isFile` saves a call to the system where the caller has listed the folder already. */
export function readContents(path: string, options: ReadOptions, isFile = false): Contents {
  try {
    if (path === STANDARD_INPUT) return readWhole(path, MAX_INPUT_BYTES) ?? refuse(inputTooLarge());
    const inFolder = !isFile && statOf(path)?.isDirectory ? machineInFolder(path, options) : null;
    return inFolder ?? withFile(path, (file) => fileContents(file, path, options));
  } catch (error) {
    throw naming(path, error);
  }
}

/** Of /dev/mem or a large image, only the table is read: reading all of /dev/mem can hang a machine. */
function fileContents(file: OpenFile, path: string, options: ReadOptions): Contents {
  let isMemory = false;
  const bytes = readUpTo(file, MAX_INPUT_BYTES, () => {
    const { isFile, isCharDevice, size } = file.statSync();
    isMemory = isFile
      ? size > MAX_INPUT_BYTES
      : !!isCharDevice && system.realPath(path) === "/dev/mem";
    return !isMemory;
  });
  if (bytes) return startsWith(bytes, BANNER) && plainAscii(bytes) || kept(bytes);
  const memory = fileMemory(file);
  const entryPoint = isMemory && scanMemory(memory, options) || refuse(inputTooLarge());
  return withStructures(tableInMemory(memory, entryPoint, options));
}

/** Errors name the source. */
export async function inventoryOf(
  contents: Contents,
  source: string,
  options: ReadOptions,
): Promise<Inventory> {
  if (contents instanceof Table) return inventoryOfTable(contents, source);
  // The wrappers that have been taken off so far, the outermost first.
  const wrappers: string[] = [];
  try {
    if (typeof contents === "string") {
      const text = await textInventory(contents, source, options);
      if (!(text instanceof InputError)) return text;
      contents = new TextEncoder().encode(contents);
    }
    for (let bytes = contents;;) {
      if (startsWith(bytes, GZIP)) bytes = await unzipped(bytes);
      const table = startsWith(bytes, BANNER) ? null : binaryTable(bytes, options);
      if (table && wrappers.length > 0) {
        const { InventoryWithoutStart, seemsToLackStart } = await import("./wrappers/mod.ts");
        if (seemsToLackStart(table)) return inventoryOfTable(table, source, InventoryWithoutStart);
      }
      if (table) return inventoryOfTable(table, source);
      const text = await textInventory(bytes, source, options);
      if (!(text instanceof InputError)) return text;
      refusePacked(bytes);
      const { unwrap } = await import("./wrappers/mod.ts");
      const inner = wrappers.length < MOST_WRAPPERS && unwrap(bytes) || refuse(text);
      wrappers.push(inner.name);
      bytes = inner.contents;
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const where = wrappers.map((name) => `inside its ${name}, `).join("");
    throw naming(source, new InputError(error.code, where + error.message));
  }
}

/** Kept, since even a repeated `import()` costs time on each of many inputs. */
let savedText: typeof import("./saved_text/mod.ts") | undefined;

/** Gives the error for a text without records, since it may yet be a wrapper that quotes some. */
async function textInventory(
  file: Uint8Array | string,
  source: string,
  options: ReadOptions,
): Promise<Inventory | InputError> {
  const { savedTextInventory } = savedText ??= await import("./saved_text/mod.ts");
  try {
    return savedTextInventory(file, source, options) ?? unrecognised(file.length);
  } catch (error) {
    if (error instanceof InputError && error.code === "no-table") return error;
    throw error;
  }
}

function inventoryOfTable(table: Table, source: string, Kind = TableInventory): Inventory {
  return new Kind(table, source, [`Reading SMBIOS/DMI data from file ${source}.`]);
}

/** Enough for an Ansible result that holds the base64 of a registry export. */
const MOST_WRAPPERS = 3;
/** No binary form starts like this, so most saved text is spared the search for one. */
const BANNER = "# dmidecode ";
const GZIP = "\x1f\x8b\x08";

async function unzipped(bytes: Uint8Array): Promise<Uint8Array> {
  const result = await system.gunzip(bytes, MAX_INPUT_BYTES).catch(() => {
    throw new InputError("unreadable", "its gzip data is damaged or cut off; take a fresh copy");
  });
  return result ?? refuse(inputTooLarge());
}

const PACKED_FORMS: readonly (readonly [name: string, signature: string, at?: number])[] = [
  ["xz", "\xfd7zXZ"],
  ["bzip2", "BZh"],
  ["zstd", "\x28\xb5\x2f\xfd"],
  ["zip", "PK\x03\x04"],
  ["gzip", GZIP],
  ["tar", "ustar", 257],
];

function refusePacked(bytes: Uint8Array): void {
  const packed = PACKED_FORMS.find(([, signature, at]) =>
    startsWith(bytes.subarray(at), signature)
  );
  if (packed) {
    throw new InputError("unrecognised", `it is packed with ${packed[0]}; unpack it first`);
  }
}

function unrecognised(length: number): InputError {
  const what = length > 0 ? "neither an SMBIOS table nor dmidecode's text" : "empty";
  const command = `${system.isWindows() ? "" : "sudo "}dmiq --dump-bin FILE`;
  return new InputError("unrecognised", `it is ${what}; save a table with: ${command}`);
}

function refuse(error: InputError): never {
  throw error;
}
