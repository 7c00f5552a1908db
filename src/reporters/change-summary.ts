// A change as Markdown, for a pull request, a job summary or release notes.
import type { ChangeSummary, Named, Shift } from '../analysis/change-summary.js';
import type { ImpactSummary } from '../analysis/impact.js';
import { REPORT_MARK } from '../conventions/roles.js';
import { count, listOf, markdownText, percentOf, shorten } from '../model/words.js';
import { changedWords, IN_MARKDOWN, inTerminal } from './changed-words.js';
import { touchText } from './impact.js';
import { type Paint, printable } from './terminal.js';

/** A comment on a pull request has a limit on its length. `--format json` has every ID, and so has a release. */
const MOST_LISTED = 50;

const UNTOUCHED = 'reworded, code untouched';

const label = ({ id, title }: Named): string => `**${markdownText(id)}** ${markdownText(shorten(title, 80))}`.trim();

function sectionOf<T>(most: number, heading: string, entries: readonly T[], lineOf: (entry: T) => string): string[] {
  if (entries.length === 0) return [];
  const more = entries.length > most ? [`And ${entries.length - most} more.`] : [];
  const lines = [...entries.slice(0, most).map(lineOf), ...more];
  return [`### ${heading} (${entries.length})\n\n${lines.map((line) => `- ${line}\n`).join('')}`];
}

const share = ([part, whole]: [number, number]): string => `${part} of ${whole} (${percentOf(part, whole)}%)`;
const shiftLine = (shift: Shift): string => `${label(shift)}: ${shift.before} → ${shift.after}`;

function removalLine({ isRetired, citedAt, ...item }: ChangeSummary['removed'][number]): string {
  if (isRetired) return `${label(item)} (retired)`;
  const places = citedAt.map(({ file, line }) => `${file}:${line}`);
  return places.length > 0 ? `${label(item)}: still cited at ${markdownText(listOf(places, 3))}` : label(item);
}

export function changeMarkdown(
  change: ChangeSummary,
  { touched, untraced, tests }: ImpactSummary,
  from: string,
  to?: string,
): string {
  const isRelease = to !== undefined;
  const section = <T>(heading: string, entries: readonly T[], lineOf: (entry: T) => string): string[] =>
    sectionOf(isRelease ? Infinity : MOST_LISTED, heading, entries, lineOf);
  const words = (text: string): string => text && `  \n  ${markdownText(isRelease ? text : shorten(text, 300))}`;
  const { added, removed, renamed, reworded, gained, lost, others, covered } = change;
  const sections = [
    ...section('Added', added, (each) => `${label(each)}${each.state && ` (${each.state})`}${words(each.text)}`),
    ...section('Removed', removed, (each) => removalLine(each) + (isRelease ? words(each.text) : '')),
    ...section('Renamed', renamed, (each) => `${label(each)}: was ${markdownText(each.before)}`),
    ...section(
      'Reworded',
      reworded,
      (each) =>
        `${label(each)}${each.isCodeUntouched ? ` (${UNTOUCHED})` : ''}  \n  ${changedWords(each.before, each.after, IN_MARKDOWN)}`,
    ),
    ...section(
      'Code or tests changed',
      touched,
      (each) => `${label(each)}: ${markdownText(listOf(each.by.map(touchText), 3))}`,
    ),
    ...section('Lost coverage', lost, shiftLine),
    ...section('Gained coverage', gained, shiftLine),
  ];
  const [was, is] = [share(covered.before), share(covered.after)];
  const closing = [
    ...(others.length > 0 ? [`Other IDs that changed: ${listOf(others, 10)}.`] : []),
    ...(untraced.length > 0 ? [`Changed code that no tag accounts for: ${listOf(untraced, 10)}.`] : []),
    ...(tests.length > 0 ? [`The change reaches ${count(tests.length, 'test file')}.`] : []),
  ];
  return [
    `${REPORT_MARK}\n\n## Requirements ${markdownText(isRelease ? `from ${from} to ${to}` : `since ${from}`)}\n`,
    `Covered: ${was === is ? `${is}, as before` : `${was} before, and ${is} now`}.\n`,
    ...(sections.length > 0 ? sections : ['No requirement changed, nor any code or test that is tagged with one.\n']),
    ...closing.map((line) => `${markdownText(line)}\n`),
  ].join('\n');
}

/** What was added, removed and reworded, for a terminal. */
export function changeText({ added, removed, renamed, reworded }: ChangeSummary, paint: Paint): string {
  const entry = (verb: string, { id, title }: Named, words: string): string =>
    `${verb.padEnd(8)}  ${paint('bold', printable(id))}  ${printable(title)}\n${words && `          ${words}\n`}`;
  const lines = [
    ...added.map((each) => entry('Added', each, printable(each.text))),
    ...removed.map((each) => entry(each.isRetired ? 'Retired' : 'Removed', each, printable(each.text))),
    ...renamed.map((each) => entry('Renamed', each, `was ${printable(each.before)}`)),
    ...reworded.map((each) =>
      entry(
        'Reworded',
        { ...each, title: each.isCodeUntouched ? `${each.title} (${UNTOUCHED})` : each.title },
        changedWords(each.before, each.after, inTerminal(paint)),
      ),
    ),
  ];
  return lines.length > 0 ? `${lines.join('')}\n` : '';
}
