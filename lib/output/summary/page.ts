/** Lays the summary's sections out on a page. */

import type { Screen } from "../format.ts";
import { aligned, columnWidths, displayWidth, styled, totalWidth } from "../grid.ts";

/** Null and false stand for nothing to say. */
export type Phrase = string | Styled | null | false;

interface Styled {
  readonly text: string;
  readonly style?: "red" | "yellow";
}

export interface Paragraph {
  /** Set apart by commas, and kept whole where they can be. */
  readonly phrases: readonly Phrase[];
  /** Short phrases that follow after a colon. One that ends in a semicolon gets no comma. */
  readonly list?: readonly string[];
  /** The list may be left out for lack of room. */
  readonly isMinor?: boolean;
  /** Names and values, in columns below. */
  readonly pairs?: readonly (readonly [string, string])[];
}

export type Section = readonly [title: string, paragraphs: readonly Paragraph[]];

const COLUMNS = { most: 80, least: 40 };
/** A terminal's 24, less one for the prompt. */
const LINES = 23;
const TITLE_WIDTH = 10;
const STEP = 2;

export function unknown(what?: string): Phrase {
  return { text: what ? `${what} unknown` : "unknown", style: "yellow" };
}

export function alert(text: string): Phrase {
  return { text, style: "red" };
}

export function saying(...phrases: Phrase[]): Paragraph {
  return { phrases };
}

/**
 * Text lines up beside the titles. To fit on a screen, a page gives up first that margin and then
 * its minor lists; if it is still too long, it stays so.
 */
export function pageLines(sections: readonly Section[], screen: Screen | null): string[] {
  const columns = Math.max(Math.min(screen?.columns ?? Infinity, COLUMNS.most), COLUMNS.least);
  const abridged = sections.map(([title, paragraphs]): Section => [
    title,
    paragraphs.map((paragraph) => paragraph.isMinor ? { phrases: paragraph.phrases } : paragraph),
  ]);
  const pages = [sections, abridged].flatMap((some) =>
    [TITLE_WIDTH, STEP].map((margin) =>
      some.flatMap((section) => sectionLines(section, margin, columns, screen))
    )
  );
  return pages.find(({ length }) => length <= LINES) ?? pages.at(-1)!;
}

function sectionLines(
  [title, paragraphs]: Section,
  margin: number,
  columns: number,
  screen: Screen | null,
): string[] {
  const lines: string[] = [];
  for (const { phrases, list = [], pairs = [] } of paragraphs) {
    const pieces = punctuated(phrases, list);
    if (pieces.length === 0) continue;
    const start = lines.length === 0 ? TITLE_WIDTH : margin;
    const lead = lines.length === 0
      ? styled(title, "bold", screen) + " ".repeat(TITLE_WIDTH - title.length)
      : " ".repeat(margin);
    const room = columns - margin - STEP;
    const [first, ...rest] = flowed(pieces, columns - start, room, screen);
    lines.push(lead + first);
    for (const line of [...rest, ...pairLines(pairs, room)]) {
      lines.push(" ".repeat(margin + STEP) + line);
    }
  }
  return lines;
}

function punctuated(phrases: readonly Phrase[], list: readonly string[]): Styled[] {
  const all = [...phrases, ...list].filter((phrase) => !!phrase) as (string | Styled)[];
  return all.map((phrase, i) => {
    const { text, style }: Styled = typeof phrase === "string" ? { text: phrase } : phrase;
    const isClosed = i === all.length - 1 || text.endsWith(";");
    const mark = isClosed ? "" : i === all.length - list.length - 1 ? ":" : ",";
    return { text: text + mark, style };
  });
}

function flowed(
  pieces: readonly Styled[],
  firstRoom: number,
  room: number,
  screen: Screen | null,
): string[] {
  const lines: string[] = [];
  let left = 0;
  for (const { text, style } of pieces) {
    const widest = lines.length === 0 ? firstRoom : room;
    for (const part of displayWidth(text) <= widest ? [text] : broken(text, firstRoom, room)) {
      const width = displayWidth(part);
      const shown = style ? styled(part, style, screen) : part;
      if (width < left) {
        lines[lines.length - 1] += ` ${shown}`;
        left -= width + 1;
      } else {
        left = (lines.length === 0 ? firstRoom : room) - width;
        lines.push(shown);
      }
    }
  }
  return lines;
}

/** The words of the text, and the pieces of any word that is wider than a line. */
function broken(text: string, ...rooms: number[]): string[] {
  const room = Math.min(...rooms);
  return text.split(" ").filter(Boolean).flatMap((word) => {
    const parts = [""];
    for (const character of word) {
      if (displayWidth(parts.at(-1) + character) > room) parts.push("");
      parts[parts.length - 1] += character;
    }
    return parts;
  });
}

/** As many pairs on a line as fit. */
function pairLines(pairs: NonNullable<Paragraph["pairs"]>, room: number): string[] {
  if (pairs.length === 0) return [];
  const [nameWidth = 0] = columnWidths(pairs);
  const cells = pairs.map(([name, value]) =>
    `${name}${" ".repeat(nameWidth - displayWidth(name))} ${value}`
  );
  for (let across = Math.min(cells.length, room >> 2); across > 0; across--) {
    const rows = [...Map.groupBy(cells, (_, i) => Math.floor(i / across)).values()];
    if (totalWidth(columnWidths(rows)) <= room) return aligned(rows);
  }
  return pairs.flatMap((pair) => flowed([{ text: pair.join(" ") }], room, room, null));
}
