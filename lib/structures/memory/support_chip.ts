/** The power management chip and the clock driver on a DDR5 module (DSP0134 7.18.15 to 7.18.18). */

import { dottedVersion, type FieldGroup, jedecId, number, prefixed } from "../../codec/mod.ts";
import type { Structure } from "../../table/structure.ts";

const MEMORY_TYPE = 0x12;
const DDR5_TYPES = [0x22, 0x23];
const UNKNOWN_REVISION = 0xff00;
const NOT_INSTALLED = 0xff;

interface Chip<Prefix extends string> {
  /** What the names of its fields start with, and what their labels start with. */
  readonly name: Prefix;
  readonly label: Uppercase<Prefix>;
  readonly at: number;
  /** What the docs call it. */
  readonly chip: string;
}

type Suffix = "manufacturer_id" | "revision_number" | "device_type" | "device_revision";

export function supportChip<Prefix extends string>(
  { name, label, at, chip }: Chip<Prefix>,
): FieldGroup<`${Prefix}_${Suffix}`> {
  const revision = at + 2;
  const minLength = 0x64;
  // On DDR5 the word is the SPD's two bytes: the revision, then the type with a presence bit.
  const isSplit = (s: Structure): boolean =>
    DDR5_TYPES.includes(s.u8(MEMORY_TYPE)) && s.u16(revision) !== UNKNOWN_REVISION;
  return prefixed(name, {
    manufacturer_id: {
      at,
      label: `${label} Manufacturer ID`,
      codec: jedecId({ unknown: "Unknown" }),
      doc: `The JEDEC code of the maker of the ${chip}`,
      dmidecode: { minLength },
    },
    revision_number: {
      at: revision,
      label: `${label} Revision Number`,
      when: (s) => !isSplit(s),
      codec: number({ width: 2, form: "0x{X4}", unknown: { [UNKNOWN_REVISION]: "Unknown" } }),
      doc: `The revision of the ${chip}, on modules other than DDR5`,
      dmidecode: { minLength },
    },
    device_type: {
      at: revision,
      label: `${label} Device Type`,
      when: isSplit,
      codec: number({
        width: 2,
        unknown: { [NOT_INSTALLED]: "Not Installed" },
        stored: (s) => s.bit(revision, 15) ? s.bits(revision, 11, 8) : NOT_INSTALLED,
      }),
      doc: `The type of the ${chip} on a DDR5 module`,
      dmidecode: { minLength },
    },
    device_revision: {
      at: revision,
      label: `${label} Device Revision`,
      when: (s) => isSplit(s) && s.bit(revision, 15),
      codec: dottedVersion(2, (s) => [s.bits(revision, 7, 4), s.bits(revision, 3, 0)]),
      doc: `The revision of the ${chip} on a DDR5 module`,
      dmidecode: { minLength },
    },
  });
}
