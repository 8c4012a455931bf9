/** The checks that follow from the field tables: string numbers, codes and links. */

import { type EnumValue, unlabelled } from "../../../query/types.ts";
import { isStored, withField } from "../../codec/field.ts";
import { layoutsOfType } from "../../source/layouts.ts";
import { Structure } from "../../table/structure.ts";
import { isAtLeast } from "../../table/version.ts";
import type { Check, Fault } from "../check.ts";
import { handleText, mention, type Part, type Place } from "../part.ts";

const BAD_INDEX = "<BAD INDEX>";
const INACTIVE = 126;
/** In any link, this means that there is no such record (DSP0134 6.1.2). */
const NO_HANDLE = 0xffff;
const MEMORY_ARRAY = 16;
/** The first version whose codes the field tables do not have. */
const UNKNOWN_VERSION = [3, 11] as const;

export const strings: Check = {
  codes: ["bad-string-index"],
  needs: [],
  *run({ parts }) {
    for (const part of parts) {
      for (const field of part.bytes ? badStrings(part) : badLines(part)) {
        const message = `${field} names a string that the record does not have`;
        yield { code: "bad-string-index", part, field, message };
      }
    }
  },
};

/** A list of texts is a count of strings, which are numbered from 1. */
function isStringList({ field: { codec: { type } } }: Place): boolean {
  return type.kind === "list" && type.element.kind === "text";
}

function badStrings(part: Part): string[] {
  return part.places().filter((place) => {
    if (!place.field.codec.isStringNumber && !isStringList(place)) return false;
    const s = place.origin as Structure;
    const number = withField(place.field, s, (at) => s.u8(at));
    return number && s.string(number) === null;
  }).map(({ path }) => path);
}

/** A line is matched to its field by its label, and else belongs to the record's list. */
function badLines(part: Part): string[] {
  const { all } = part.lines;
  if (!all.some(({ text }) => text.endsWith(BAD_INDEX))) return [];
  const isBad = (label?: string): boolean =>
    all.some((line) => line.label === label && line.value === BAD_INDEX);
  const labels = Object.values(part.fields).filter(isStored).map(({ label }) => label);
  const isListBad = all.some(({ text, label }) =>
    text.endsWith(BAD_INDEX) && !labels.includes(label)
  );
  return part.places().filter((place) =>
    isStringList(place)
      ? isListBad
      : place.field.codec.isStringNumber && place.value() === null && isBad(place.field.label)
  ).map(({ path }) => path);
}

/** In saved text, `<OUT OF SPEC>` may mean only that dmidecode was older than the code. */
export const codes: Check = {
  codes: ["undefined-code", "unset-code"],
  needs: ["bytes"],
  *run({ parts, version }) {
    const isNewer = version !== null && isAtLeast(version, ...UNKNOWN_VERSION);
    if (isNewer) {
      const message = "undefined-code: the table's SMBIOS version is newer than this dmiq";
      yield { code: "not-checked", message };
    }
    for (const part of parts.filter(({ isEmpty }) => !isEmpty)) {
      for (const { path: field, field: { codec }, value } of part.places()) {
        const { code = null, label } = codec.type.kind === "enum" && value() as EnumValue || {};
        if (code === null || label !== unlabelled(code).label) continue;
        if (code === 0) {
          yield { code: "unset-code", part, field, message: `${field} is left at 0` };
        } else if (!isNewer) {
          const message = `${field} is ${label}, which the spec does not define`;
          yield { code: "undefined-code", part, field, message };
        }
      }
    }
  },
};

export const links: Check = {
  codes: ["broken-memory-link", "dangling-handle", "wrong-link-type"],
  needs: ["all records"],
  *run(subject) {
    for (const part of subject.parts) {
      for (const { path, field: { codec: { linksTo } }, value } of part.places()) {
        if (!linksTo) continue;
        const stored = value() as number | number[] | null;
        for (const [i, handle] of [stored].flat().entries()) {
          if (handle === null) continue;
          const field = Array.isArray(stored) ? `${path}[${i}]` : path;
          const fault = linkFault(field, handle, linksTo, subject.withHandle(handle));
          if (fault) yield { ...fault, part, field };
        }
      }
    }
  },
};

/** Firmware switches a record off by changing its type, and leaves the links to it alone. */
function linkFault(
  field: string,
  handle: number,
  types: readonly number[],
  targets: readonly Part[],
): Fault | null {
  const fits = ({ type }: Part): boolean =>
    types.length === 0 || types.includes(type) || type === INACTIVE;
  // Annex A 4.8.3 and 4.9.4: without this link, nothing says what the memory is for.
  const isVital = types.includes(MEMORY_ARRAY);
  if (targets.some(fits) || handle === NO_HANDLE && !isVital) return null;
  const [target] = targets;
  const code = isVital ? "broken-memory-link" : target ? "wrong-link-type" : "dangling-handle";
  const wanted = [...new Set(types.map((type) => layoutsOfType(type)[0]!.name))].join(" or ");
  const message = target
    ? `${field} leads to ${mention(target)}, which is no ${wanted}`
    : `${field} leads to ${handleText(handle)}, which no record has`;
  return { code, message };
}
