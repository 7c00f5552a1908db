// Users' text as TypeScript source in which it can only be text.
import { oneLine } from '../model/words.js';

const UNSEEN = /[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]/gu;

const escapeUnits = (text: string): string =>
  text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

function quoted(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  return quote + text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`).replace(UNSEEN, escapeUnits) + quote;
}

/** A long run of one character, as a boundary test has, is written with `repeat`. */
function stringCode(text: string): string {
  for (const { 0: run, index } of text.matchAll(/([^])\1*/g)) {
    if (run.length < 16) continue;
    const [before, after] = [text.slice(0, index), text.slice(index + run.length)];
    const repeated = `${quoted(run.charAt(0))}.repeat(${run.length})`;
    return [before && quoted(before), repeated, after && quoted(after)].filter(Boolean).join(' + ');
  }
  return quoted(text);
}

export const literal = (value: string | number): string =>
  typeof value === 'number' ? String(value) : stringCode(value);

export const jsonLiteral = (value: unknown, indent?: number): string =>
  JSON.stringify(value, null, indent).replace(UNSEEN, (unit) => (unit === '\n' ? unit : escapeUnits(unit)));

/** `source` has slashes and line ends escaped already. */
export const regexLiteral = ({ source, flags }: RegExp): string => `/${source.replace(UNSEEN, escapeUnits)}/${flags}`;

/** For the middle of a block comment, where it must neither end the comment nor be read as a tag or a directive. */
export const commentText = (text: string): string =>
  oneLine(text.replace(UNSEEN, ' '))
    .replaceAll('*/', '*\\/')
    .replace(/\s*[:：]/g, ',')
    .replaceAll('@', '&#64;')
    .replace(/trace-lint-/gi, 'trace-lint ');
