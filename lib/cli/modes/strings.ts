/** `-s` and `--oem-string`. */

import { keywordLines, oemStringLines } from "../../output/dmidecode/strings.ts";
import { usesOlderWording, withSources } from "../dmidecode.ts";
import { Inputs } from "../inputs.ts";
import { oemStringNumber, stringKeyword } from "../keywords.ts";
import type { Mode } from "../session.ts";

export const strings: Mode = (session, args) => {
  const inputs = new Inputs(session, args);
  const older = usesOlderWording(session, args);
  const keyword = args.value("string");
  return inputs.each((machine) => {
    const lines = keyword === undefined
      ? oemStringLines(machine, oemStringNumber(args.value("oem-string")!))
      : keywordLines(machine, stringKeyword(keyword), older);
    return withSources(lines, inputs, machine);
  });
};
