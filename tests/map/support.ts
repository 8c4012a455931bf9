// Writes small map files, and runs them as the command does.

import { dmiq, fileWith } from "../support/command.ts";

/** A document that has nothing to do with SMBIOS. */
export const SHOP = `<?xml version="1.0"?>
<shop name="Corner" open="1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <fruit id="07" bin="3" fresh="true"><name>fig</name><price>1.50</price><stock>12</stock></fruit>
  <fruit id="8" bin="1" fresh="0"><name>lime</name><price nil="true"/><stock>0</stock></fruit>
  <fruit id="9" bin="4" fresh="yes"><name>plum</name><price>0.25</price><stock> </stock></fruit>
  <owner xsi:nil="true"/>
  <note></note>
  <motto>Ripe <b>&amp;</b> <![CDATA[<cheap>]]></motto>
  <barcode>18446744073709551615</barcode>
</shop>`;

/** A `<Map>`. Its key is the constant `k` unless the attributes say otherwise. */
export function rule(valuetype, value, attributes = {}, ...children) {
  const text = Object.entries({ keytype: "constant", key: "k", valuetype, value, ...attributes })
    .filter(([, value]) => value !== null)
    .map(([name, value]) => ` ${name}="${String(value).replaceAll("<", "&lt;")}"`).join("");
  return `<Map${text}>${children.join("")}</Map>`;
}

/** The first rule is on line 3, and each has a line of its own. */
export function fieldMap(...rules) {
  return `<dmidecode_fieldmap version="1">\n<Mapping name="only">\n${rules.join("\n")}
</Mapping>\n</dmidecode_fieldmap>\n`;
}

/** Messages call the map `MAP` and the input `INPUT`. */
export async function runMap(map, input, ...options) {
  const [mapPath, inputPath] = [fileWith(map, "map.xml"), fileWith(input)];
  const { status, out, err } = await dmiq(["--map", mapPath, ...options, inputPath]);
  return { status, out, err: err.replaceAll(mapPath, "MAP").replaceAll(inputPath, "INPUT") };
}

/** The result. A failure or a warning throws. */
export async function mapped(map, input, ...options) {
  const { status, out, err } = await runMap(map, input, ...options);
  if (status !== 0 || err !== "") throw new Error(`the map exited with ${status}: ${err}`);
  return JSON.parse(out);
}
