// The rule that one sentence states. A sentence is taken only if all of it fits a known frame.
import { anyOf, sequence } from '../../model/patterns.js';
import { arithmeticIn } from './arithmetic.js';
import { type Claim, claimsOf } from './frames.js';
import { AMOUNT, limitsIn, type Line, SOME_LIMIT, UPPER } from './limits.js';

export interface Draft {
  family: 'BR' | 'F';
  title: string;
  lines: Line[];
}

/** A draft, or why a person must read the sentence; nothing, if it states no value. */
export type Reading = Draft | { doubt: string } | undefined;

const RATE = /\b(\d[\d,]*) (requests|calls|attempts) (per .+)$/i;

const MODAL = /\b(?:shall|must)\b/i;
const CONDITION =
  /\b(?:when(?:ever)?|if|unless|while|where|except|until|given|after|before|during|upon|once|only|otherwise)\b/i;
const NEGATION = /\b(?:not|never|no|neither|without|reject|refuse|prevent|deny|block|disallow)\b/i;
const CLEAR_NEGATION = /\bno (?:more|less|fewer|longer|shorter|larger|greater) than\b/gi;
/** A step of a scenario holds only under the steps before it. */
const STEP = /^(?:then|and|but) /i;
const CAPPED = String.raw`(?:limit|cap|restrict)\w*\b.{0,60} (?:to|at) ${AMOUNT}|(?:minimum|maximum) .{1,40} of ${AMOUNT}`;
const SPAN = /\d ?(?:[-–]|to) ?\d+ characters/;
const LISTED = /\bone of\b|\b(?:be|is|are|an?) unique\b/;
const COMPUTED = /\b(?:calculat|comput)\w+ (?:\w+ ){0,4}as\b|\bbe [\d.]+% of\b|\bequal .* (?:times|plus|minus|by) /;
const STATES_VALUE = sequence([anyOf(SOME_LIMIT, CAPPED, SPAN, RATE, LISTED, COMPUTED)], 'i');
/** Why a requirement is there changes nothing in it. */
const PURPOSE = /,? to (?:meet|avoid|satisfy|comply with) [\p{L} ]+$/u;

const titled = (subject: string): string => subject.replace(/^./u, (first) => first.toUpperCase());

function draftOf({ subject, said, isHeld }: Claim): Draft | undefined {
  const rule = (lines: Draft['lines'], title = subject): Draft => ({ family: 'BR', title: titled(title), lines });
  const [, among] = /^unique(?: ((?:per|across|among|within) .+))?$/i.exec(said) ?? [];
  if (/^unique$/i.test(said) || among) return rule([['Unique', among ?? 'yes']]);
  const [, list] = /^(?:exactly )?one of(?: the following(?: \w+)?)?:? (.+,.+|.+ or .+)$/i.exec(said) ?? [];
  if (list) return rule([['Allowed', list.replace(/^[({](.*)[)}]$/, '$1')]]);
  const formula = arithmeticIn(subject, said);
  if (formula) return { family: 'F', title: titled(subject), lines: formula };
  const limits = limitsIn(said);
  // A party is no number; its passengers are.
  const counted = isHeld && limits?.unit && !/^char/i.test(limits.unit) ? ` ${limits.unit}` : '';
  return limits && rule(limits.lines, subject + counted);
}

function rateIn(sentence: string): Draft | undefined {
  const [rate, amount, counted = '', per] = RATE.exec(sentence) ?? [];
  const before = sentence.slice(0, -(rate?.length ?? 0));
  const isLimit = new RegExp(
    `(?:(?:limit|throttl)\\w*(?: [\\w/-]+){0,4} (?:to|at|of)|${UPPER}|not exceed) $`,
    'i',
  ).test(before);
  if (!rate || !isLimit || /\b(?:support|handle|sustain)/i.test(before)) return undefined;
  const [, subject = counted] = /(?:limit|throttle) ((?:[\w-]+ ){0,3}[\w-]+) to /i.exec(before) ?? [];
  return { family: 'BR', title: titled(subject), lines: [[`Max ${counted.toLowerCase()}`, `${amount} ${per}`]] };
}

export function readSentence(written: string): Reading {
  // Code spans keep a list's values apart, and mean nothing elsewhere.
  const listAt = written.search(/one of|$/i);
  const sentence = (written.slice(0, listAt).replaceAll('`', '') + written.slice(listAt))
    .replace(/\.$/, '')
    .replace(PURPOSE, '');
  if (!MODAL.test(sentence) || !STATES_VALUE.test(sentence)) return undefined;
  const words = sentence.replace(/`[^`]*`|"[^"]*"/g, '');
  if (CONDITION.test(words) || STEP.test(words)) return { doubt: 'it has a condition' };
  const negations = words.replace(CLEAR_NEGATION, '').replace(/\b(?:shall|must) not (?:exceed|be \w+ than) /i, '');
  if (NEGATION.test(negations)) return { doubt: 'it has a negation' };
  return (
    rateIn(sentence) ??
    claimsOf(sentence).map(draftOf).find(Boolean) ?? { doubt: 'it says more than one rule can hold' }
  );
}
