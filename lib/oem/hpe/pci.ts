/** PCI addresses, which HPE's records keep apart from their segment, and often without one. */

import { TEXT } from "../../../query/types.ts";
import { type Codec, type DerivedField, format, pciAddress } from "../../codec/mod.ts";
import type { Structure } from "../../table/structure.ts";

const NO_ADDRESS = "ff:1f.7";
const ADDRESS = /^(?:[\da-f]{4}:)?([\da-f]{2}:[\da-f]{2}\.[0-7])$/;

/** A bus byte, then a device/function byte. */
export function busAndDevice(): Codec<string> {
  const word = (s: Structure, at: number): string => pciAddress(s.u8(at), s.u8(at + 1));
  return {
    type: TEXT,
    width: 2,
    read: (s, at) => s.u16(at) === 0xffff ? null : word(s, at),
    show: word,
    parse(saved): string | null | undefined {
      const address = ADDRESS.exec(saved)?.[1];
      return address === NO_ADDRESS ? null : address;
    },
  };
}

/** Joins the fields `pci_segment` and `pci_address`. */
export function segmentedAddress(): DerivedField {
  return {
    type: TEXT,
    derive(sibling): string | null {
      const segment = sibling("pci_segment") as number | null;
      const address = sibling("pci_address") as string | null;
      return segment === null || address === null ? null : format("{x4}:{s}", segment, address);
    },
    doc: "The PCI address with its segment, as slots have it",
  };
}
