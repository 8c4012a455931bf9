/** Redacts one machine's places: finds the personal values, then replaces them wherever they are. */

import { latin1Text } from "../codec/text.ts";
import { mentionsIn } from "./mentions.ts";
import type { Place } from "./places.ts";
import { Recurrences } from "./recurrences.ts";
import { tooLarge } from "./refusal.ts";
import { isUnmistakable } from "./spellings.ts";
import type { MachineValues, StandIns } from "./stand_ins.ts";
import { symbolsOf } from "./symbols.ts";
import { type PersonalValue, valueIn, writeStandIn } from "./values.ts";

/** Real machines have a few hundred values of at most 64 bytes. */
const MAX_PLACES = 2 ** 18;
const MAX_VALUE_BYTES = 1024;

interface Found {
  readonly place: Place;
  readonly value: PersonalValue;
  /** It was found inside other text, and is not the value of a personal field. */
  readonly isMention: boolean;
}

/**
 * Gives a phrase for each value that had to stay, such as `a serial in the system's product`.
 * `places` is called twice, so that a large table's places need not all be in memory.
 */
export function redactPlaces(places: () => Iterable<Place>, standIns: StandIns): string[] {
  const { candidates, models } = survey(places());
  const isModel = ({ symbols }: PersonalValue): boolean => models.has(symbols);
  const found = candidates.filter(({ value, isMention }) => !(isMention && isModel(value)));
  const real = new Set(found.map(({ value }) => value.symbols));
  const recurrences = new Recurrences();
  const machine: MachineValues = {
    isReal: (symbols) => real.has(symbols),
    withKnownParts: ({ symbols }, drawn) => recurrences.withKnownParts(symbols, drawn),
  };
  const added = new Set<string>();
  for (const { value } of found.toSorted((a, b) => rank(a.value) - rank(b.value))) {
    const key = `${value.kind} ${value.text}`;
    if (!added.has(key)) recurrences.add(value, standIns.of(value, machine), isModel(value));
    added.add(key);
  }

  const left = new Set<string>();
  for (const place of places()) {
    const value = place.personal ? undefined : recurrences.replaceIn(place);
    if (value) left.add(`${kindWithArticle(value)} in ${place.name}`);
  }
  for (const { place, value } of found) {
    const isShared = place.role !== "free";
    if (isShared && (isModel(value) || !isUnmistakable(value) || value.kind === "asset tag")) {
      left.add(`${kindWithArticle(value)} in ${place.name}`);
    } else {
      writeStandIn(place, value, standIns.of(value, machine));
    }
  }
  return [...left];
}

/** The personal values, and the symbols of the names of models. */
function survey(places: Iterable<Place>): { candidates: Found[]; models: Set<string> } {
  const candidates: Found[] = [];
  const models = new Set<string>();
  for (const whole of places) {
    if (whole.role === "model" && whole.bytes.length <= MAX_VALUE_BYTES) {
      models.add(symbolsOf(latin1Text(whole.bytes)));
    }
    for (const place of whole.personal ? [whole] : mentionsIn(whole)) {
      if (place.bytes.length > MAX_VALUE_BYTES) {
        throw tooLarge(`${place.name} has more than 1,024 bytes`);
      }
      const value = place.personal && valueIn(place, place.personal);
      if (value && candidates.push({ place, value, isMention: place !== whole }) > MAX_PLACES) {
        throw tooLarge("it has more than 262,144 personal values");
      }
    }
  }
  return { candidates, models };
}

/** The order of drawing stand-ins: a value comes after those that it may contain. */
function rank({ kind, symbols }: PersonalValue): number {
  return kind === "MAC address" ? -2 : kind === "UUID" ? -1 : symbols.length;
}

function kindWithArticle({ kind }: PersonalValue): string {
  return `${/^(asset|IP)/.test(kind) ? "an" : "a"} ${kind === "serial in hex" ? "serial" : kind}`;
}
