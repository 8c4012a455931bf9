/** Redacts the few values that Linux shows without root, which have neither bytes nor lines. */

import type { Value } from "../../query/types.ts";
import { InputError } from "../errors.ts";
import type { Entry, Inventory, StatedRecord } from "../source/inventory.ts";
import { allLayouts } from "../source/layouts.ts";
import { Structure } from "../table/structure.ts";
import { redactPlaces } from "./machine.ts";
import { type Place, placeName, roleOf } from "./places.ts";
import type { StandIns } from "./stand_ins.ts";
import { storedFields } from "./structure.ts";

/** Gives the records of each type. */
export function redactStated(
  inventory: Inventory,
  standIns: StandIns,
): [records: Map<number, Entry[]>, left: string[]] {
  const places: Place[] = [];
  const records = new Map<number, Entry[]>();
  for (const type of new Set(allLayouts().map(({ type }) => type))) {
    records.set(
      type,
      inventory.entriesOf(type).map((record) => {
        if (record instanceof Structure || record.lines) {
          throw new InputError("unavailable", "--redact does not know this kind of source");
        }
        const own = placesOf(record);
        places.push(...own.values());
        return withValuesFrom(own, record);
      }),
    );
  }
  return [records, redactPlaces(() => places, standIns)];
}

/** By the field's name. */
function placesOf(record: StatedRecord): Map<string, Place> {
  const { layout } = record;
  const places = new Map<string, Place>();
  if (!layout) return places;
  for (const [name, field] of storedFields(layout.fields())) {
    const value = (field.personal || field.codec.isStringNumber) && ifShown(record, name);
    if (typeof value !== "string") continue;
    places.set(name, {
      bytes: new TextEncoder().encode(value),
      role: roleOf(layout, name, field),
      name: placeName(layout, name),
      personal: field.personal,
    });
  }
  return places;
}

function ifShown(record: StatedRecord, name: string): Value | undefined {
  try {
    return record.stated(name);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function withValuesFrom(places: ReadonlyMap<string, Place>, record: StatedRecord): StatedRecord {
  return {
    type: record.type,
    layout: record.layout,
    lines: null,
    get handle(): number | null {
      return record.handle;
    },
    get length(): number | null {
      return record.length;
    },
    stated(name): Value | undefined {
      const place = places.get(name);
      return place ? new TextDecoder().decode(place.bytes) : record.stated(name);
    },
  };
}
