/** Why an input could not be read. */
export type InputErrorCode =
  | "not-found"
  | "not-permitted"
  | "unreadable"
  | "unrecognised"
  | "bad-checksum"
  | "too-large"
  | "no-table"
  | "unavailable"
  | "unwritable";

/**
 * A table, or a part of one, could not be read or written. The message names the cause and the way
 * out. The code is `unavailable` when a source is sound but does not hold what was asked for, as
 * with an excerpt of saved text or a field that only root may read.
 */
export class InputError extends Error {
  /** The name of the class. */
  override readonly name: string = "InputError";
  /** The cause, for programs. */
  readonly code: InputErrorCode;

  /** Makes an error of the given cause. */
  constructor(code: InputErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** The source is sound, but does not hold what is wanted. The reason includes the way out. */
export function unavailable(wanted: string, reason: string): InputError {
  return new InputError("unavailable", `cannot tell ${wanted}: ${reason}`);
}

/** The same refusal, but of something else: what was asked for, in place of what that needed. */
export function unavailableAs(wanted: string, refusal: InputError): InputError {
  return unavailable(wanted, refusal.message.replace(/^cannot tell [^:]*: /, ""));
}

export function isUnavailable(error: unknown): error is InputError {
  return error instanceof InputError && error.code === "unavailable";
}

/** The value, or null where the source cannot tell it. */
export function ifAvailable<T>(read: () => T): T | null {
  try {
    return read();
  } catch (error) {
    if (isUnavailable(error)) return null;
    throw error;
  }
}

export function errorName(error: unknown): string {
  return error instanceof Error ? error.name : "";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** An option or an argument makes no sense. */
export class UsageError extends Error {
  /** The name of the class. */
  override readonly name: string = "UsageError";
}

/** Something is wrong with an input that could be read nonetheless. */
export interface Warning {
  /** A stable name for the kind of fault, such as `no-end-of-table`. */
  readonly code: string;
  /** One line for people. */
  readonly message: string;
}
