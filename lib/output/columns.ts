/** The columns of a table for people, and which of them to keep on a narrow screen. */

import type { Type, Value } from "../../query/types.ts";
import { layoutNamed } from "../source/layouts.ts";
import { escapeControls } from "./escape.ts";
import type { Screen } from "./format.ts";
import { alignedRow, columnWidths, styled, totalWidth } from "./grid.ts";
import { fitsOnALine, humanText, isFlagSet, NOTHING } from "./human.ts";
import { type Column, columnsOf, isMixed } from "./shape.ts";

type Rows = readonly (readonly string[])[];

/** The headline of `records`, whose rows are of any type. */
const ANY_RECORD_HEADLINE = ["handle", "dmi_type", "dmi_length", "name"];

export function fitsInColumns(row: Type): boolean {
  return !isMixed(row) &&
    columnsOf(row, isFlagSet).every((column) => fitsOnALine(column.type) || column.ownList);
}

/** Chooses a table's columns, and gives them as indexes. */
export class Columns {
  readonly all: readonly number[];
  readonly #columns: readonly Column[];
  readonly #withSource: boolean;
  readonly #header: readonly string[];
  readonly #headline: readonly number[];

  /** `name` heads the column of a plain value. */
  constructor(row: Type, name: string, withSource: boolean) {
    const lead = withSource ? ["source"] : [];
    this.#columns = columnsOf(row, isFlagSet);
    this.#withSource = withSource;
    const names = this.#columns.map(({ path }) => escapeControls(path.join(".") || name));
    const header = this.#header = [...lead, ...names];
    this.all = header.map((_, i) => i);
    this.#headline = [...lead, ...headlineOf(row)].map((name) => header.indexOf(name))
      .filter((i) => i >= 0);
  }

  cells(row: Value, source: string = ""): string[] {
    const cells = this.#columns.map(({ type, get }) => humanText(type, get(row)));
    return this.#withSource ? [escapeControls(source), ...cells] : cells;
  }

  /** All of them if they fit. Otherwise the headline's first, then others that have values. */
  fitting(rows: Rows, screen: Screen): readonly number[] {
    if (totalWidth(this.#widths(rows)) <= screen.columns) return this.all;
    const others = this.all.filter((i) => !/^(handle|dmi_)/.test(this.#header[i]!));
    return this.#asManyAsFit([...this.#headline, ...others], rows, screen);
  }

  /** Only the headline's, where the type has one and it has values. */
  mostImportant(rows: Rows, screen: Screen): readonly number[] {
    const hasValues = this.#headline.some((i) => isFilled(rows, i));
    return hasValues ? this.#asManyAsFit(this.#headline, rows, screen) : this.fitting(rows, screen);
  }

  *lines(rows: Rows, kept: readonly number[], screen: Screen | null): Generator<string> {
    const pick = <T>(cells: readonly T[]): T[] => kept.map((i) => cells[i]!);
    const isAmount = this.#columns.map(({ type }) =>
      type.kind === "size" || type.kind === "number"
    );
    const toTheRight = pick(this.#withSource ? [false, ...isAmount] : isAmount);
    const widths = pick(this.#widths(rows));
    yield styled(alignedRow(pick(this.#header), widths, toTheRight), "bold", screen);
    for (const row of rows) yield alignedRow(pick(row), widths, toTheRight);
  }

  #widths(rows: Rows): number[] {
    return columnWidths([this.#header, ...rows]);
  }

  #asManyAsFit(wanted: readonly number[], rows: Rows, screen: Screen): number[] {
    const widths = this.#widths(rows);
    const filled = wanted.filter((i) => isFilled(rows, i));
    const kept: number[] = [];
    for (const i of new Set(filled.length > 0 ? filled : wanted)) {
      const fits = totalWidth([...kept, i].map((column) => widths[column]!)) <= screen.columns;
      if (fits || kept.length === 0) kept.push(i);
    }
    return kept;
  }
}

function isFilled(rows: Rows, column: number): boolean {
  return rows.some((cells) => cells[column] !== NOTHING);
}

function headlineOf(row: Type): readonly string[] {
  if (row.kind !== "record" || row.built) return [];
  if (row.name === "record") return ANY_RECORD_HEADLINE;
  return layoutNamed(row.name)?.headline ?? [];
}
