// What a template leaves to be filled in.
import { replaceWith } from '../../src/model/edits.js';
import { rankOf } from '../../src/model/layers.js';
import type { Outline } from '../../src/model/outline.js';
import { anyOf, sequence } from '../../src/model/patterns.js';
import type { Problem, RuleContext } from '../../src/model/rule.js';
import { lineAt, spanAt, textOf } from '../../src/model/text.js';
import { today } from '../../src/model/words.js';
import { firstFew } from './first-few.js';
import { outlineOf } from './sections.js';

/** A word that is all of a table cell, or all that follows a label. The word comes first, for a quick search. */
const asValue = (word: string): string =>
  String.raw`${word}(?<=(?:\||:(?:\*\*)?) {1,40}["'*]{0,2}${word})(?=["'*]{0,2} {0,200}(?:\||$))`;

/** A text with none of a blank's `signs` is spared the slower search for its pattern. */
const BLANKS = [
  {
    code: 'REV-P001',
    pattern: String.raw`\[TODO\b[^\]\n]{0,200}\](?![([])|\bTODO(?=:)|${asValue('TODO')}`,
    signs: ['TODO'],
  },
  { code: 'REV-P002', pattern: String.raw`\[TBD\b[^\]\n]{0,200}\](?![([])|${asValue('TBD')}`, signs: ['TBD'] },
  {
    code: 'REV-P003',
    pattern: String.raw`\[Current date\]|${asValue('(?:YYYY-MM-DD(?:THH:MM:SS)?|MM/DD/YYYY)')}`,
    signs: ['[Current', 'YYYY'],
  },
  {
    code: 'REV-P004',
    pattern: String.raw`\[(?:Name|Author(?: Name)?|Team(?: Name)?|Your Name)\](?![([:])`,
    signs: ['[Name', '[Author', '[Team', '[Your'],
  },
  {
    code: 'REQ-W007',
    pattern: String.raw`\b(?:src|tests?|lib)/(?:[\w-]+/){0,8}\[(?:module|component|feature|domain|path)\w*\]|\bpath/to/\w+`,
    signs: ['/[', '/to/'],
  },
].map(({ code, pattern, signs }) => ({ code, signs, pattern: new RegExp(pattern, 'gm') }));

export const BLANK_CODES: readonly string[] = [...BLANKS.map(({ code }) => code), 'REV-P005'];

export const isBlankToFill = (value: string): boolean =>
  BLANKS.some(({ pattern }) => `| ${value} |`.search(pattern) >= 0);

function emptySections(text: string, { headings }: Outline, defining: ReadonlySet<number>): Problem[] {
  const empty = headings.filter(
    ({ start, end, sectionEnd, depth }) =>
      (depth > 1 || headings.length === 1) &&
      !defining.has(start) &&
      sectionEnd - end < 200 &&
      /^[\s*_-]*$/.test(text.slice(end, sectionEnd)),
  );
  return empty.map((at) => ({ at, subject: at.text, code: 'REV-P005', message: `The section "${at.text}" is empty.` }));
}

const EVENT = anyOf('date|created|updated|reviewed|approved|modified');
/** `Last updated`, `Approved date` */
const DATE_LABEL = sequence([/^\W*(?:(?:last|date)[ _])?/, EVENT, /(?:[ _]date)?\W*$/], 'i');

/** `advice` ends each message. */
export function blanksIn({ project, file, document }: RuleContext, advice: string): readonly Problem[] {
  const { text, facts } = file;
  const outline = outlineOf(project, file);
  // A tag with a blank for its value is an invalid tag.
  const tags = new Set(facts.tags.map(({ start }) => start));
  // The template lists the documents that will follow, and they cannot be cited before they are written.
  const awaitsLowerLayer = (offset: number): boolean => {
    const [, layer] = /^\|[ *`]*([A-Za-z]+)/.exec(textOf(text, lineAt(text, offset))) ?? [];
    const section = outline.headings.findLast(({ start }) => start < offset)?.text ?? '';
    const isBelow = document && rankOf(document, layer?.toUpperCase()) > rankOf(document, document.layer.name);
    return layer !== undefined && (isBelow === true || /downstream/i.test(section));
  };
  const likely = BLANKS.filter(({ signs }) => signs.some((sign) => text.includes(sign)));
  const written = likely.flatMap(({ code, pattern }) =>
    [...text.matchAll(pattern)].flatMap(({ index, 0: blank }): Problem[] => {
      const at = { start: index, end: index + blank.length };
      const quoted = spanAt(outline.quoted, index);
      const isExample = quoted !== undefined && (code !== 'REQ-W007' || text.startsWith('```', quoted.start));
      // `Date format: YYYY-MM-DD` states a format. Only the date of the document itself is a blank.
      const label = text.slice(Math.max(0, index - 60), index).replace(/^[^]*\n/, '');
      const isFormat = code === 'REV-P003' && !blank.startsWith('[') && !DATE_LABEL.test(label);
      if (isExample || isFormat || (code === 'REV-P002' && awaitsLowerLayer(index)) || tags.has(index)) return [];
      // Nobody has approved or reviewed it today, and other formats would need more than this date.
      const isToday = code === 'REV-P003' && !/approved|reviewed/i.test(label) && !/HH|\//.test(blank);
      const fix = isToday ? { ...replaceWith(at, today(), "Put in today's date"), unsafe: true as const } : undefined;
      return [{ at, code, subject: blank, fix, message: `${blank} is a placeholder.` }];
    }),
  );
  const all = [...written, ...emptySections(text, outline, new Set(facts.definitions.map(({ from }) => from)))];
  return firstFew(
    all
      .sort((a, b) => a.at.start - b.at.start)
      .map((problem) => ({ ...problem, message: `${problem.message} ${advice}` })),
  );
}
