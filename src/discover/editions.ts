// Versions and translations of one document.

/** `SRS.ja.md`, `README_zh-CN.md`, `docs/de/` */
const LANGUAGE = '(?:de|es|fr|ja|jp|ko|pt|ru|uk|vi|zh|cn)(?:[-_][a-z]{2,4})?';
const TRANSLATION = new RegExp(`[._-]${LANGUAGE}\\.\\w+$|(?:^|/)${LANGUAGE}/`, 'i');
const VERSION = /(?<![a-z])(?:v|ver|version|rev)[ ._-]?(\d+(?:\.\d+)?)[\d.]*(?<!\.)/i;
/** `1.0-REQUIREMENTS.md` */
const BARE_VERSION = /\/(\d+\.\d+)[^/]*$/;

export const isTranslation = (path: string): boolean => TRANSLATION.test(path);

/** A file with no version in its path is the latest. Only a past edition goes by a bare number. */
export function versionOf(path: string, isPast: boolean): number {
  const written = VERSION.exec(path) ?? (isPast ? BARE_VERSION.exec(path) : null);
  return Number(written?.[1] ?? Number.MAX_SAFE_INTEGER);
}

const withoutVersion = (path: string): string =>
  path
    .replace(VERSION, '')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();

/** `SRS_v1.md` and `SRS_v2.md` */
export const areEditions = (a: string, b: string): boolean =>
  a !== b && (withoutVersion(a) === withoutVersion(b) || isTranslation(a) !== isTranslation(b));
