// The shape of an ID that a team made up: a capital prefix, perhaps with more parts, and a number.

const LETTER_AFTER_NUMBER = String.raw`(?:(?<=\d)[a-z])?`;
const PART_END = '(?![A-Za-z0-9])';
/** `KILN`, `FR12`, `E2E` */
const HEAD = `[A-Z][A-Z0-9]{0,23}${LETTER_AFTER_NUMBER}${PART_END}`;
/** `007`, `KLN`, `12a`, `d0069` */
const CAPITAL_PART = String.raw`(?:[a-z](?=\d))?[A-Z0-9]{1,40}${LETTER_AFTER_NUMBER}${PART_END}`;
/** The `-Auth` of `FR-Auth-01`. After the number, such a word is prose: `KILN-01-safe`. */
const WORD_PART = String.raw`(?<!\d)[-_][A-Za-z][a-z]{1,20}(?=[-_]\d)`;
/** `.2`, or the `.AUTH` of `SWR.AUTH.01` */
const DOT = String.raw`\.(?=\d|(?<!\d\.)[A-Z]{1,20}[-.]\d)`;

export const FREE_SOURCE = `${HEAD}(?:(?:[-_]|${DOT})${CAPITAL_PART}|${WORD_PART}){0,12}`;
/** Matches where one may start, and fails fast on words in capitals. */
export const FREE_START = /(?<![A-Za-z0-9_])_{0,2}([A-Z][A-Z]{0,23})(?=\d|(?:[-_.][A-Za-z]{1,40}){0,8}[-_.]?\d)/g;

const WHOLE = new RegExp(`^${FREE_SOURCE}$`);
/** `FR12` and `PX-12B` have a number; `E2E` and `A11Y-NOTES` have none. */
const HAS_NUMBER = /\d[a-z]?(?:$|[-_.])|[-_.]\d+[A-Z]$/;

export const hasFreeShape = (id: string): boolean => HAS_NUMBER.test(id) && WHOLE.test(id);

/** `FR` of `FR-1` and of `FR68-UI`; `E2E` of `E2E-01`. */
export const freeFamilyOf = (id: string): string => /^[A-Z](?:[A-Z0-9]*[A-Z])?/.exec(id)?.[0] ?? id;
