// The words that turn a citation into the opposite of a claim. They must speak of the ID itself: "never logs a PIN
// (REQ-7)" is a claim.
import { anyOf, sequence } from '../../model/patterns.js';
import { lineEnd, lineStart, lineUpTo } from '../../model/text.js';
import { REQUIREMENT_WORD } from '../words.js';

const NOT = anyOf(/\b(?:not|never|no longer|cannot)/, /n['’]t/);
const ADVERB = '(?: (?:yet|fully|directly|really|currently|be|been))*';
const TRACE = anyOf('implement|cover|test|validat|verif|satisf|address|meet|met\\b');
const TRACED = anyOf('implemented|covered|tested|validated|verified|satisfied|addressed|met');
const LATER = anyOf('deferred|postponed|out[ -]of[ -]scope|not in scope');
const LACKING = anyOf(`un${TRACED}`, LATER);
/** `here`, `by this file` */
const WHERE = String.raw`(?: (?:yet|here|any ?more|(?:in|by) this \w+))*`;
const NOUN = `(?: (?:the )?(?:${REQUIREMENT_WORD}|N?FRs?|ACs?|criteri(?:on|a)))?`;
const MARKS = String.raw`[\s:*_\x60"'@[-]*$`;

/** A heading for what follows: `Not covered here:`, `Does not implement`, `Untested requirements:`. */
const HEADS = anyOf(
  `${NOT}${ADVERB} ${TRACE}\\w*${WHERE}`,
  `\\b${LACKING}${WHERE}(?: (?:to|until|for))?`,
  String.raw`\b(?:will(?: be)?|to be|previously|formerly) ${TRACE}\w*(?: later)?(?: (?:in|by|with|under))?`,
  String.raw`\bno (?:tests?|coverage)(?: yet)?(?: for)?`,
);
/** `Remaining requirements:`. Without the noun these are everyday words: "rejects what is missing: REQ-7". */
const SORT = String.raw`(?:^|[^\w ] *)(?:missing|remaining|pending|planned|future|skipped|excluded) (?:${REQUIREMENT_WORD}|coverage)`;
const EXCEPT = String.raw`\b(?:except(?: for)?|excluding|excl\.|other than|apart from|unlike|instead of|rather than|not)`;
const COMES_LATER = String.raw`\b(?:will (?:land|come|follow|arrive)|(?:will|to) be (?:added|built|done)|(?:deferred|postponed|left) (?:to|until|for))\b(?:[ ,]+\w+){0,3}[ ,]+(?:in|with|under)`;
const NOT_YET = String.raw`${NOT} (?:yet ${TRACED}|${TRACED} yet) ?\(`;

const BEFORE = sequence([anyOf(HEADS, SORT, EXCEPT, COMES_LATER, NOT_YET), NOUN, MARKS], 'i');
const ABOVE_LIST = sequence([anyOf(HEADS, SORT, 'TODO'), NOUN, /(?: \([^()]*\))?[*_]*:[\s*_]*$/], 'i');
const AFTER = sequence(
  [
    /^[\s*_\x60\])]*(?:[-–—:([] *|(?:is|are) )/,
    anyOf(`not${ADVERB} ${TRACED}${WHERE}`, 'not yet', LACKING, 'TODO'),
    /(?= *(?:$|[.,;:)\]'"\x60]|[-–—*]|(?:to|until) ))/,
  ],
  'i',
);
const TO_DO = /(?:\b(?:TODO|FIXME|XXX)\b(?!-\w)|@todo\b)/;

/** A quick test that most comments fail. */
export const SIGN_OF_DENIAL =
  /not|n['’]t|never|no |\bun|deferr|postpon|scope|will|to be|previous|former|except|excl| than|apart|instead|missing|remaining|pending|planned|future|skipped|left|TODO|FIXME|XXX/i;

const LIST_LINE = /^[\s/*#;%]*(?:[-*+•] |[A-Z][A-Z-]*\d)/;

/** The line that brings in a list of which this line is an entry. */
function headOfList(text: string, at: number): string {
  if (!/^[\s/*#;%+•-]*$/.test(lineUpTo(text, at, 200))) return '';
  for (let line = lineStart(text, at), left = 50; line > 0 && left > 0; left--) {
    line = lineStart(text, line - 1);
    const above = text.slice(line, Math.min(lineEnd(text, line), line + 400));
    if (!LIST_LINE.test(above)) return above;
  }
  return '';
}

/** `label` is where the tag's keyword starts, and `first` its first ID. */
export function isDeniedAt(text: string, label: number, first: number): boolean {
  const before = lineUpTo(text, label, 200);
  // A keyword that opens the next sentence is a claim again.
  const isOwnSentence = label < first && /[.!] +$/.test(before);
  if (TO_DO.test(before) && !isOwnSentence) return true;
  const withLabel = before + text.slice(label, Math.min(first, lineEnd(text, label)));
  return BEFORE.test(withLabel) || ABOVE_LIST.test(headOfList(text, label));
}

/** A remark in brackets is about one ID, and `REQ-1 and REQ-2 are not covered` about the whole list. */
export function isDeniedAfter(text: string, end: number, ofWholeList: boolean): boolean {
  const after = text.slice(end, Math.min(lineEnd(text, end), end + 80));
  return AFTER.test(after) && !(ofWholeList && /^\s*[([]/.test(after));
}
