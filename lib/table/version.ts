export interface SmbiosVersion {
  readonly major: number;
  readonly minor: number;
  /** Only a 64-bit entry point has a third number. */
  readonly revision?: number;
}

/** The version that a table is decoded by when nothing states one. */
export const ASSUMED_VERSION: SmbiosVersion = { major: 3, minor: 0 };

export function versionText({ major, minor, revision }: SmbiosVersion): string {
  return revision === undefined ? `${major}.${minor}` : `${major}.${minor}.${revision}`;
}

/** Reads `2.8` or `3.2.1`. */
export function parseVersion(text: string): SmbiosVersion | null {
  const match = /^(\d{1,3})\.(\d{1,3})(?:\.(\d{1,3}))?$/.exec(text);
  if (!match) return null;
  const major = Number(match[1]), minor = Number(match[2]);
  const revision = match[3] ? Number(match[3]) : undefined;
  return Math.max(major, minor, revision ?? 0) > 0xff ? null : { major, minor, revision };
}

export function isAtLeast(version: SmbiosVersion, major: number, minor: number): boolean {
  return version.major > major || version.major === major && version.minor >= minor;
}

/** Some firmware wrote 2.3.1 as 2.31, and so on. The values are the minor numbers meant. */
const MISWRITTEN_MINORS: Readonly<Record<number, number>> = { 31: 3, 33: 3, 51: 6 };

export function repairVersion(version: SmbiosVersion): SmbiosVersion {
  const minor = version.major === 2 ? MISWRITTEN_MINORS[version.minor] : undefined;
  return minor === undefined ? version : { major: 2, minor };
}
