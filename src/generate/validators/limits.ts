// The limits of a validator, with their unit and with what they are said of.
import { anyOf, sequence } from '../../model/patterns.js';
import { type Bound, boundsIn, clausesOf, narrow, type Range, statementIn } from '../bounds.js';
import { QUALIFIER } from '../lines.js';
import { refuse } from '../refusal.js';
import { NUMBER } from '../values.js';

export interface Limits {
  /** Of a number's value, or of a string's length. */
  range: Range;
  unit?: string;
  /** The range is of a list's length. */
  isList?: boolean;
  subject?: string;
  /** The sign before an amount, such as `$`. */
  currency?: string | undefined;
}

const WITH_UNIT = new RegExp(String.raw`^(.*${NUMBER}) ?([\p{L}%°][\p{L}/]*)?\.?$`, 'u');
const PARTS = /digit|letter|word|item|line|byte|decimal|element|entry|entrie|number|symbol|special|capital|space|place/;
/** These count something in the value, and not the value. */
const COUNTED = sequence([/^/, anyOf(PARTS, /(?:upper|lower)(?:case)?/), /s?$/], 'i');
/** A list has this many, or else the value is their number. */
const ITEMS = /^(?:items?|entr(?:y|ies)|elements?)$/i;
/** These multiply the number, or say when it holds. */
const NO_UNIT =
  /^(?:(?:hundred|thousand|million|billion|dozen)s?|[kKMB]|bn|[ap]m|x|plus|less|unless|always|sometimes)$/;
const MEASURES =
  /[kcm]?m|[km]?g|lb|oz|ft|mi|m?l|[kmgt]i?b|px|pt|ms|s|sec|min|h|hr|char|percent|[km]?(?:hz|w|wh|v)|dpi|mph/;
const MEASURE = sequence([/^/, anyOf(MEASURES, /%|°[CF]?|\w+\/\w+|people|children|feet/), /$/], 'i');
const CURRENCY = /^[A-Z]{3}$/;
const MONEY = /^(?:[A-Z]{3}|dollars?|euros?|pounds?|yen)$/;

/** A plural is a unit, and so is its singular after 1. */
function isUnit(unit: string, phrase: string): boolean {
  if (ITEMS.test(unit)) return true;
  if (COUNTED.test(unit) || NO_UNIT.test(unit) || QUALIFIER.test(unit)) return false;
  const isSingular = /(?<![\d.,])1$/.test(phrase) && !/(?:ly|ive|ed|each)$/.test(unit);
  return MEASURE.test(unit) || CURRENCY.test(unit) || /^\p{L}{2,}s$/u.test(unit) || isSingular;
}

export function setUnit(limits: Limits, unit: string): void {
  const plural = /^char(?:acter)?s?$/i.test(unit) ? 'characters' : ITEMS.test(unit) ? 'items' : unit;
  if (limits.unit && limits.unit.replace(/s$/, '') !== plural.replace(/s$/, ''))
    refuse(`has limits in ${limits.unit} and in ${unit}, and needs one unit`);
  limits.unit = plural;
}

/** `read` gets the text without its unit. */
export function addBounds(limits: Limits, written: string, read: (phrase: string) => Bound[] | undefined): boolean {
  // Limits are inclusive anyway.
  const text = written.replace(/,? \(?inclusive\)?$/i, '');
  const [, phrase = text, unit] = WITH_UNIT.exec(text) ?? [];
  const bounds = unit === undefined || isUnit(unit, phrase) ? read(phrase) : undefined;
  if (!bounds) return false;
  narrow(limits.range, bounds);
  if (limits.isList && (MEASURE.test(unit ?? '') || MONEY.test(unit ?? '') || /[$€£¥]/.test(phrase))) return false;
  if (unit !== undefined) setUnit(limits, unit);
  if (/(?<![\d.,])[1-9]\d{0,2}\.000\b/.test(phrase)) refuse(`has "${phrase}", whose point may mark thousands`);
  const signs = new Set([...(phrase.match(/[$€£¥]/g) ?? []), ...(limits.currency ?? '')]);
  [limits.currency] = signs;
  if (signs.size > 1 || (signs.size > 0 && limits.unit && !MONEY.test(limits.unit)))
    refuse('has limits in different units of money, and needs one unit');
  return true;
}

const LENGTH = /^len(?:gth)?\((.*)\)$|^(.*)\.length$|^len(?:gth)?$/;

/** A validator has one value, so all its limits must be on one thing. */
function isAbout(limits: Limits, subject: string): boolean {
  if (QUALIFIER.test(subject) || subject.split(/[._]/).some((word) => COUNTED.test(word) && word !== 'number'))
    return false;
  const length = LENGTH.exec(subject);
  const earlier = limits.subject;
  if (earlier !== undefined && earlier !== subject && !(LENGTH.test(earlier) && /^len(?:gth)?$/.test(subject)))
    refuse(`has limits on ${earlier} and on ${subject}; give each its own rule`);
  limits.subject ??= subject;
  if (length && !limits.isList) setUnit(limits, 'characters');
  return true;
}

/** `len(name) >= 2 and len(name) <= 9`. With no subject of its own, a clause is about the line's label. */
export function addComparisons(limits: Limits, text: string, label: string): boolean {
  return clausesOf(text).every((clause) =>
    addBounds(limits, clause, (phrase) => {
      const bare = boundsIn(phrase);
      if (bare) return label === '' || /^(?:min|max|range)/i.test(label) || isAbout(limits, label) ? bare : undefined;
      const statement = statementIn(phrase);
      // In `ISO 8601-1` and `digits 4-6`, nothing compares.
      const compares = /[<>≤≥]|^\S+ [a-z]/i.test(phrase) || LENGTH.test(statement?.subject ?? '');
      return statement && compares && isAbout(limits, statement.subject) ? statement.bounds : undefined;
    }),
  );
}

/** Fifteen digits drop the binary error that makes 0.3 / 0.1 a little less than 3. */
export const isMultiple = (value: number, step: number): boolean =>
  Number.isInteger(Number((value / step).toPrecision(15)));
