/** Finds which part of one machine is which part of the other. */

import { compareParts, haveOneIdentity } from "./fields.ts";
import { identityOf, nameOf } from "./identity.ts";
import { Pairing } from "./pairing.ts";
import type { Part } from "./side.ts";

export interface Matches {
  readonly pairs: readonly (readonly [old: Part, now: Part])[];
  readonly single: readonly Part[];
  /** Parts that may be any of several on the other side. */
  readonly ambiguous: ReadonlySet<Part>;
}

/** The parts are all of one kind. */
export function match(old: readonly Part[], now: readonly Part[]): Matches {
  const pairs: (readonly [Part, Part])[] = [];
  const ambiguous = new Set<Part>();
  const left: Part[] = [];
  for (const equals of Map.groupBy([...old, ...now], keyOf).values()) {
    const pairing = new Pairing(...bySide(equals)).by(isUnchanged);
    if (isPositionSound(pairing)) pairing.inOrder();
    else if (pairing.old.length && pairing.now.length) {
      for (const part of [...pairing.old, ...pairing.now]) ambiguous.add(part);
    }
    for (const pair of pairing.pairs) pairs.push(pair);
    for (const part of [...pairing.old, ...pairing.now]) if (!ambiguous.has(part)) left.push(part);
  }

  // A source may word an identity in its own way, or not tell it.
  const rest = new Pairing(...bySide(left)).by(isUnchanged).by(haveOneIdentity);
  // A machine has one board and one chassis, whatever type they claim to be.
  if (old.length === 1 && now.length === 1 && now[0]!.node.layout!.first) rest.inOrder();
  return {
    pairs: pairs.concat(rest.pairs),
    single: [...rest.old, ...rest.now, ...ambiguous],
    ambiguous,
  };
}

export function keyOf(part: Part): string {
  return JSON.stringify(identityOf(part).map((mark) => nameOf([mark])));
}

function bySide(parts: readonly Part[]): [Part[], Part[]] {
  const of = (name: string): Part[] => parts.filter(({ side }) => side.name === name);
  return [of("old"), of("new")];
}

function isUnchanged(old: Part, now: Part): boolean {
  return compareParts(old, now).changes.length === 0;
}

/** Position means nothing where an excerpt holds fewer than the other side. */
function isPositionSound({ old, now }: Pairing<Part>): boolean {
  const [fewest] = old.length < now.length ? old : now;
  return old.length === now.length || !fewest?.side.limit;
}
