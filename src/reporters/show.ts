import { type Implementation, type Place, stateWithBasis } from '../analysis/coverage.js';
import type { Dossier, Related } from '../analysis/dossier.js';
import type { Inventory, InventoryReference } from '../analysis/inventory.js';
import { groupBy, unique } from '../model/collections.js';
import type { Summary } from '../model/findings.js';
import type { Series } from '../model/series.js';
import { count, listOf, shorten } from '../model/words.js';
import { changedWords, inTerminal } from './changed-words.js';
import { type Paint, printable, printableLines } from './terminal.js';
import { noteLines } from './text.js';

function section(title: string, lines: readonly string[], paint: Paint): string[] {
  return lines.length === 0
    ? []
    : [`${paint('bold', title)}\n${lines.map((line) => `  ${printable(line)}\n`).join('')}`];
}

const at = ({ file, line }: Place): string => `${file}:${line}`;
const relatedLine = (related: Related): string => `${related.id}  ${shorten(related.title, 60)}  ${at(related)}`;
const evidenceLine = ({ symbol, via, ...place }: Implementation): string =>
  [at(place), symbol, via && `(via ${via})`].filter(Boolean).join('  ');

function stateText(dossier: Dossier): string {
  const { retired, isRequirement, parts } = dossier;
  if (retired) return 'retired';
  if (isRequirement) return stateWithBasis(dossier);
  if (dossier.isPutOff) return 'not due';
  return parts.length > 0 ? 'covered through its parts, if they need it' : 'needs no coverage';
}

const NO_TAG = ['None, since it no longer holds.', 'Cite what replaced it.'];

function changeSection({ before, after }: NonNullable<Dossier['change']>, paint: Paint): string {
  const words =
    before === null ? '(git does not have the accepted text)' : changedWords(before, after, inTerminal(paint));
  return `${paint('bold', 'Reworded since it was accepted')}\n  ${words}\n`;
}

export function dossierText(dossier: Dossier, paint: Paint): string {
  const { id, scope, title, text, isRequirement, retired, change, tags } = dossier;
  const evidence = (list: readonly Implementation[]): string[] =>
    list.length === 0 && dossier.needs.length > 0 && isRequirement && !dossier.verifiedBy
      ? ['none']
      : list.map(evidenceLine);
  return [
    `${paint('bold', printable(scope === null ? id : `${scope}/${id}`))}  ${printable(title)}\n${printable(at(dossier))}, ${stateText(dossier)}\n`,
    `${printableLines(text).replace(/^(?=.)/gm, '  ')}\n`,
    ...(change ? [changeSection(change, paint)] : []),
    ...section(
      'Fields',
      Object.entries(dossier.fields).map(([name, value]) => `${name}: ${shorten(value, 100)}`),
      paint,
    ),
    ...section('Comes from', dossier.above.map(relatedLine), paint),
    ...section('Leads to', dossier.below.map(relatedLine), paint),
    ...section('Parts', dossier.parts.map(relatedLine), paint),
    ...section('Rules', dossier.rules.map(relatedLine), paint),
    ...section('Code', evidence(dossier.implementedBy), paint),
    ...section('Tests', evidence(dossier.validatedBy), paint),
    ...section('Also named at', unique(dossier.namedAt.map(at)), paint),
    ...section(
      'Findings',
      dossier.findings.map((each) => `${at(each)}  ${each.severity}  ${each.message}  ${each.rule}`),
      paint,
    ),
    ...section('The tag to write', retired ? NO_TAG : [`In code:    ${tags.code}`, `In a test:  ${tags.test}`], paint),
  ].join('\n');
}

const SOURCES = { config: 'stated', notation: 'from its notation', guess: 'guessed' } as const;

function seriesLines(series: Series, paint: Paint): string {
  const {
    family,
    notation,
    under,
    notUnder,
    numbering,
    secondary,
    repeats,
    match,
    needs = [],
    parents = [],
    fields = {},
    where = {},
    ignore,
    source,
    reason,
  } = series;
  const traits = [
    ignore ? 'ignored' : needs.length > 0 ? `needs ${listOf(needs).replaceAll('|', ' or ')}` : 'needs nothing',
    parents.length > 0 && `comes from ${listOf(parents, 5, 'or')}`,
    ...Object.entries(fields).map(([name, values]) => `${name} is ${listOf(values.filter(Boolean), 5, 'or')}`),
    ...Object.entries(where).map(([name, values]) => `due where ${name} is ${listOf(values, 5, 'or')}`),
    under &&
      `under ${listOf(
        under.map((each) => `"${each}"`),
        2,
      )}`,
    notUnder &&
      `not under ${listOf(
        notUnder.map((each) => `"${each}"`),
        2,
      )}`,
    numbering && numbering !== 'project' && `numbered anew in each ${numbering}`,
    secondary && 'secondary',
    repeats && 'may repeat an ID',
    match === 'named' && 'linked only where its document is named',
  ];
  const files = listOf(series.in ?? [], 3);
  const why = source === 'config' ? '' : `: ${reason}`;
  return `${paint('bold', printable(family ?? notation ?? ''))}  ${printable(files)}\n  ${printable(`${traits.filter(Boolean).join(', ')}; ${SOURCES[source]}${why}`)}\n`;
}

export function inventoryText(
  { series, namespaces, specs, references }: Inventory,
  summary: Summary,
  paint: Paint,
): string {
  const byKind = groupBy(references, ({ kind }) => kind);
  const tally = (kind: InventoryReference['kind']): number => byKind.get(kind)?.length ?? 0;
  const unresolved = references.filter(({ target }) => !target).length;
  const facts = [
    ...(namespaces.length > 0 ? [`Projects inside this one: ${listOf(namespaces, 20)}.`] : []),
    ...(specs.length > 0 ? [`Specs: ${listOf(specs, 20)}.`] : []),
    ...(summary.learned.mentions
      ? [
          `An ID in a comment with no keyword ${summary.learned.mentions === 'cover' ? 'counts as a tag' : 'covers nothing'}.`,
        ]
      : []),
    `References: ${tally('implements')} in code, ${tally('validates')} in tests, ${tally('cites')} in documents and ${tally('mention')} that cover nothing; ${unresolved} of them resolve to nothing.`,
    `Read ${count(summary.documents, 'document')} and ${count(summary.sourceFiles, 'source file')}; "trace-lint --verbose" lists what was skipped.`,
  ];
  const table = series.map((each) => seriesLines(each, paint)).join('');
  return `${table}\n${[...facts.map(printable), ...noteLines(summary, paint)].join('\n')}\n`;
}

export function searchText(
  { results, total }: { results: readonly (Related & { scope: string | null; retired: boolean })[]; total: number },
  paint: Paint,
): string {
  const lines = results.map(({ id, scope, title, retired, ...place }) => {
    const name = paint('bold', printable(scope === null ? id : `${scope}/${id}`));
    return `${name}  ${printable(shorten(title, 80))}${retired ? ' (retired)' : ''}  ${paint('dim', printable(at(place)))}\n`;
  });
  const cut = total > results.length ? `, of which these are the best ${results.length}` : '';
  return `${lines.join('')}Found ${count(total, 'ID')}${cut}.\n`;
}
