// A change as Markdown, for a pull request, a job summary or release notes.
import type { ChangeSummary, Named, Shift } from '../analysis/change-summary.js';
import type { ImpactSummary } from '../analysis/impact.js';
import { REPORT_MARK } from '../conventions/roles.js';
import { count, listOf, markdownText, percentOf, shorten } from '../model/words.js';
import { changedWords, IN_MARKDOWN } from './changed-words.js';
import { touchText } from './impact.js';

/** A comment on a pull request has a limit on its length. `--format json` has every ID. */
const MOST_LISTED = 50;

const label = ({ id, title }: Named): string => `**${markdownText(id)}** ${markdownText(shorten(title, 80))}`.trim();

function section<T>(heading: string, entries: readonly T[], lineOf: (entry: T) => string): string[] {
  if (entries.length === 0) return [];
  const more = entries.length > MOST_LISTED ? [`And ${entries.length - MOST_LISTED} more.`] : [];
  const lines = [...entries.slice(0, MOST_LISTED).map(lineOf), ...more];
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
  revision: string,
): string {
  const { added, removed, renamed, reworded, gained, lost, others, covered } = change;
  const sections = [
    ...section(
      'Added',
      added,
      (each) =>
        `${label(each)}${each.state && ` (${each.state})`}${each.text && `  \n  ${markdownText(shorten(each.text, 300))}`}`,
    ),
    ...section('Removed', removed, removalLine),
    ...section('Renamed', renamed, (each) => `${label(each)}: was ${markdownText(each.before)}`),
    ...section(
      'Reworded',
      reworded,
      (each) => `${label(each)}  \n  ${changedWords(each.before, each.after, IN_MARKDOWN)}`,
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
    `${REPORT_MARK}\n\n## Requirements since ${markdownText(revision)}\n`,
    `Covered: ${was === is ? `${is}, as before` : `${was} before, and ${is} now`}.\n`,
    ...(sections.length > 0 ? sections : ['No requirement changed, nor any code or test that is tagged with one.\n']),
    ...closing.map((line) => `${markdownText(line)}\n`),
  ].join('\n');
}
