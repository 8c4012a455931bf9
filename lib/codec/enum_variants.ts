/** Codes whose label depends on other bytes of the structure. */

import type { EnumType, EnumValue } from "../../query/types.ts";
import type { Structure } from "../table/structure.ts";
import type { Codec } from "./codec.ts";

export interface Variant {
  readonly code: number;
  readonly label: string;
  applies(s: Structure): boolean;
}

/** The first variant of a code that applies replaces the code's usual label. */
export function withVariants(
  codec: Codec<EnumValue>,
  variants: readonly Variant[],
): Codec<EnumValue> {
  const plain = ({ code, label }: Variant): EnumValue => ({ code, label });
  function variantOf(s: Structure, at: number): EnumValue | undefined {
    const code = codec.read(s, at)?.code;
    return variants.filter((variant) => variant.code === code && variant.applies(s)).map(plain)[0];
  }
  const labels = (): EnumValue[] => [...(codec.type as EnumType).labels(), ...variants.map(plain)];
  return {
    ...codec,
    type: { kind: "enum", labels },
    read: (s, at) => variantOf(s, at) ?? codec.read(s, at),
    show: (s, at, view) => variantOf(s, at)?.label ?? codec.show(s, at, view),
    parse: (text, items) =>
      variants.filter(({ label }) => label === text && codec.parse(text, items) === undefined)
        .map(plain)[0] ?? codec.parse(text, items),
  };
}
