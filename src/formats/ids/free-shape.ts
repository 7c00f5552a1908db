// The shape of an ID that a team made up: a capital prefix, perhaps with more parts, and a number.

/** Latin and Cyrillic, as in `ФТ-01`. A Unicode property would make the search several times slower. */
const CAPITALS = 'A-ZА-ЯЁІЇЄҐ';
const CAPITAL = `[${CAPITALS}]`;
const CAPITAL_OR_DIGIT = `[${CAPITALS}0-9]`;
const IN_WORD = `${CAPITALS}a-zа-я0-9`;

const LETTER_AFTER_NUMBER = String.raw`(?:(?<=\d)[a-z])?`;
const PART_END = `(?![${IN_WORD}])`;
/** `KILN`, `FR12`, `E2E` */
const HEAD = `${CAPITAL}${CAPITAL_OR_DIGIT}{0,23}${LETTER_AFTER_NUMBER}${PART_END}`;
/** `007`, `KLN`, `12a`, `d0069` */
const CAPITAL_PART = String.raw`(?:[a-z](?=\d))?${CAPITAL_OR_DIGIT}{1,40}${LETTER_AFTER_NUMBER}${PART_END}`;
/** The `-Auth` of `FR-Auth-01`. After the number, such a word is prose: `KILN-01-safe`. */
const WORD_PART = String.raw`(?<!\d)[-_][A-Za-z][a-z]{1,20}(?=[-_]\d)`;
/** `.2`, or the `.AUTH` of `SWR.AUTH.01` */
const DOT = String.raw`\.(?=\d|(?<!\d\.)[A-Z]{1,20}[-.]\d)`;

/** `FR 1.2`. Any other word and a number are prose. */
const SPACED = String.raw`N?FR \d{1,3}(?:\.\d{1,3}){0,3}${PART_END}`;

export const FREE_SOURCE = `(?:${SPACED}|${HEAD}(?:(?:[-_]|${DOT})${CAPITAL_PART}|${WORD_PART}){0,12})`;
const NUMBER_AHEAD = String.raw`(?=\d|(?<=FR) \d|(?:[-_.][${CAPITALS}a-z]{1,40}){0,8}[-_.]?\d)`;
const OPENS_WORD = `(?<=(?<![${IN_WORD}_])_{0,2}.)`;
/** Matches where one may start, and fails fast on words in capitals. A search is fastest if it looks behind last. */
export const FREE_START = new RegExp(`${CAPITAL}${OPENS_WORD}${CAPITAL}{0,23}${NUMBER_AHEAD}`, 'g');

const WHOLE = new RegExp(`^${FREE_SOURCE}$`);
/** `FR12` and `PX-12B` have a number; `E2E` and `A11Y-NOTES` have none. */
const HAS_NUMBER = /\d[a-z]?(?:$|[-_.])|[-_.]\d+[A-Z]$/;
const FAMILY = new RegExp(`^${CAPITAL}(?:${CAPITAL_OR_DIGIT}*${CAPITAL})?`);

export const hasFreeShape = (id: string): boolean => HAS_NUMBER.test(id) && WHOLE.test(id);

/** `FR` of `FR-1` and of `FR68-UI`; `E2E` of `E2E-01`. */
export const freeFamilyOf = (id: string): string => FAMILY.exec(id)?.[0] ?? id;
