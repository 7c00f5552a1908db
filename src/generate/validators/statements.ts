// A line of `Format:`, `Pattern:`, `Specification:` or `Check:`: one condition, or several that are joined by "and".
import { anyOf, sequence } from '../../model/patterns.js';
import { QUALIFIER } from '../lines.js';
import { refuse } from '../refusal.js';
import { numberIn, withoutCodeSpan } from '../values.js';
import { type Format, namedFormat, patternsInWords } from './formats.js';
import { addComparisons, type Limits } from './limits.js';
import { compilePattern, patternIn } from './patterns.js';
import { shapeIn } from './shapes.js';

export interface Statements extends Limits {
  patterns: (Format & { label: string })[];
  isUnique: boolean;
  isRequired?: boolean;
  isNumber?: boolean;
  /** The value is a multiple of this. */
  step?: number;
  /** "Steps of 5" may count from the minimum, and "a multiple of 5" does not. */
  mayStepFromMinimum?: boolean;
  /** What the conditions of the present line call the value. */
  called?: string | undefined;
}

const UNIQUE_IN_WORDS = /(?:\w+ )?(?:(?:must be |is )?unique|must not (?:already )?exist)/;
const NOT_FOUND = /[\w.]*\bexists?\([\w.]*\) (?:must be|is|==) false/;
const UNIQUE_STATEMENT = sequence([/^(?!not |never )/, anyOf(UNIQUE_IN_WORDS, NOT_FOUND), /$/], 'i');
const CONTAINS = /^(?:(\w+) )?(?:must contain|contains) +(`?\[(?:\\.|[^\]\\])+\]`?)$/;

const IN_WORDS =
  /^(?:([\p{L}_][\p{L}\d_]*) )??(?:(?:must|shall|should) (?:be )?|is |(?=(?:contain|start|begin|end)s |has ))(.+)$/u;
const OPENS_AS_REGEX = /^(?:\[\^?\w-\w|\\[dw])\S*$/;
const JOINT = /,? and |[,;] | && /gi;
const MOST_JOINTS = 8;

/** A validator has one value, so its conditions must all be about one thing. */
function noteSubject(reading: Statements, subject: string | undefined): void {
  if (!subject || /^(?:it|value)$/i.test(subject)) return;
  reading.called ??= subject;
  if (reading.called.toLowerCase() !== subject.toLowerCase())
    refuse(`has conditions on ${reading.called} and on ${subject}; give each its own rule`);
}

/** `a multiple of 5`, `in steps of 0.5` or `at most 2 decimal places`. */
function addStep(reading: Statements, text: string): boolean {
  const [, word = '', size = ''] = /^(?:in |an? )?(multiple|step|increment)s? of (\S+)$/i.exec(text) ?? [];
  const [, places] =
    /^(?:(?:has|have|with) )?(?:at most |up to |no more than |max(?:imum)? )?(\d) (?:decimals?|(?:decimal )?places?|dp)$/i.exec(
      text,
    ) ?? [];
  const step = places === undefined ? numberIn(size) : Number(`1e-${places}`);
  if (step === undefined || step <= 0 || reading.step !== undefined) return false;
  Object.assign(reading, { step, mayStepFromMinimum: /^(?:step|increment)$/i.test(word) });
  return true;
}

function addWords(reading: Statements, text: string, label: string): boolean {
  const [, subject, said = text] = IN_WORDS.exec(text) ?? [];
  if (QUALIFIER.test(subject ?? '')) return false;
  const shape = shapeIn(said);
  const named = namedFormat(said) ?? (shape && { pattern: shape });
  const formats = named ? [named] : patternsInWords(said)?.map((pattern) => ({ pattern }));
  if (formats) reading.patterns.push(...formats.map((format) => ({ ...format, label })));
  else if (/^(?:an? )?(?:int(?:eger)?|whole number)$/i.test(said)) reading.range.whole = true;
  else if (addStep(reading, said)) reading.isNumber = true;
  else if (/^(?:an? )?(?:number|decimal(?: number)?|amount|money|currency)$/i.test(said)) reading.isNumber = true;
  else if (/^(?:required|(?:non-?|not (?:be )?)empty)$/i.test(said)) reading.isRequired = true;
  else return false;
  noteSubject(reading, subject);
  return true;
}

function addCondition(reading: Statements, text: string, label: string, field: string): boolean {
  if (UNIQUE_STATEMENT.test(text.replace(/`|\.$/g, ''))) {
    noteSubject(reading, /(?<=\()\w+(?=\))|^\w+(?= (?:must|is) )/.exec(text)?.[0]);
    return (reading.isUnique = true);
  }
  if (field !== 'regex' && addWords(reading, text.replace(/\.$/, ''), label)) return true;
  const isRegex = field === 'regex' || (field === 'pattern' && OPENS_AS_REGEX.test(text));
  const [, subject = '', part] = CONTAINS.exec(text) ?? [];
  if (QUALIFIER.test(subject)) return false;
  const pattern = part ? compilePattern(withoutCodeSpan(part), false) : patternIn(text, isRegex);
  if (!pattern) return addComparisons(reading, text, label);
  noteSubject(reading, subject);
  return reading.patterns.push({ label, pattern }) > 0;
}

/** A condition may hold an "and" of its own, so the longest opening that is understood is taken for the first. */
function addJoined(reading: Statements, text: string, label: string, field: string): boolean {
  const joints = [...text.matchAll(JOINT)]
    .slice(0, MOST_JOINTS)
    .map(({ index, 0: joint }) => [index, index + joint.length]);
  for (const [end, next] of [[text.length], ...joints.reverse()]) {
    const tried = structuredClone(reading);
    if (!addCondition(tried, text.slice(0, end), label, field)) continue;
    Object.assign(reading, tried);
    return next === undefined || addJoined(reading, text.slice(next), label, field);
  }
  return false;
}

export function addStatement(reading: Statements, entry: string, field: string): boolean {
  const [, label = '', text = entry] = /^(?!regex)([a-z]\w*): +(.+)$/i.exec(entry) ?? [];
  const earlier = reading.subject;
  reading.called = undefined;
  if (QUALIFIER.test(label) || !addJoined(reading, text, label, field)) return false;
  const limited = reading.subject === earlier ? '' : (reading.subject ?? '');
  if (reading.called) noteSubject(reading, limited.replace(/^len(?:gth)?(?:\(|$)|\)$|\.length$/g, ''));
  return true;
}
