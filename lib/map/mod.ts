/** Map files. Importing this loads the XML parser and the XPath engine. */

export { readDocument, viewOf } from "./documents.ts";
export { evaluate } from "./evaluation.ts";
export { mappedJson } from "./json.ts";
export {
  mapTooLarge,
  MAX_MAP_BYTES,
  readMapFile,
  rulesOfSection,
  rulesOfTypes,
} from "./map_file.ts";
export { looksLikeXml } from "./xml_characters.ts";
