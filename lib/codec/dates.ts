/** Dates as firmware writes them. */

const MONTHS = "january february march april may june july august september october november " +
  "december";

/** Two-digit years below this one are 20yy: there was no SMBIOS before 1996. */
const FIRST_SHORT_YEAR = 96;

const TIME = /[ T]\d\d?:\d\d(:\d\d(\.\d{1,9})?)? ?([ap]m|z|utc|[+-]\d\d:?\d\d)?$/i;

/** The spec puts the month first. With dots or dashes either may come first, so those are refused. */
const FORMS = [
  /^(?<month>\d\d?)\/(?<day>\d\d?)\/(?<year>\d\d|\d{4})$/,
  /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)$/,
  /^(?<year>(19|20)\d\d)(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})$/i,
  /^(?<day>\d\d?)[ -](?<month>[a-z]{3,9})[ -](?<year>\d{4})$/i,
];

/** `YYYY-MM-DD`, or null for text that is no date, or could be more than one. */
export function parseDate(text: string): string | null {
  const date = text.trim().replace(/\s+/g, " ").replace(TIME, "");
  for (const form of FORMS) {
    const parts = form.exec(date)?.groups;
    if (parts) return calendarDate(yearOf(parts.year!), monthOf(parts.month!), Number(parts.day));
  }
  return null;
}

/** `YYYY-MM-DD`, or null where the calendar has no such day. */
export function calendarDate(year: number, month: number, day: number): string | null {
  if (year < 1900 || year > 9999) return null;
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.toISOString().slice(0, 10) : null;
}

function yearOf(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < FIRST_SHORT_YEAR ? 2000 : 1900);
}

function monthOf(text: string): number {
  return Number(text) ||
    MONTHS.split(" ").findIndex((name) => name.startsWith(text.toLowerCase())) + 1;
}
