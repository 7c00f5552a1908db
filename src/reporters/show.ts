import { type Implementation, type Place, stateOf } from '../analysis/coverage.js';
import type { Dossier, Related } from '../analysis/dossier.js';
import type { Inventory, InventoryReference } from '../analysis/inventory.js';
import { groupBy, unique } from '../model/collections.js';
import type { Summary } from '../model/findings.js';
import { count, listOf, shorten } from '../model/words.js';
import { terminalTable } from './table.js';
import { type Paint, printable, printableLines } from './terminal.js';
import { remarkLines } from './text.js';

const MOST_FAMILIES = 30;

function section(title: string, lines: readonly string[], paint: Paint): string[] {
  return lines.length === 0
    ? []
    : [`${paint('bold', title)}\n${lines.map((line) => `  ${printable(line)}\n`).join('')}`];
}

const at = ({ file, line }: Place): string => `${file}:${line}`;
const relatedLine = (related: Related): string => `${related.id}  ${shorten(related.title, 60)}  ${at(related)}`;
const evidenceLine = ({ symbol, via, ...place }: Implementation): string =>
  [at(place), symbol, via && `(via ${via})`].filter(Boolean).join('  ');

function standingOf(dossier: Dossier): string {
  const { retired, isRequirement, parts } = dossier;
  if (retired) return 'retired';
  if (isRequirement) return stateOf(dossier);
  return parts.length > 0 ? 'covered through its parts, if they need it' : 'needs no coverage';
}

export function dossierText(dossier: Dossier, paint: Paint): string {
  const { id, scope, title, text, isRequirement, tags } = dossier;
  const evidence = (list: readonly Implementation[]): string[] =>
    list.length === 0 && isRequirement ? ['none'] : list.map(evidenceLine);
  return [
    `${paint('bold', printable(scope === null ? id : `${scope}/${id}`))}  ${printable(title)}\n${printable(at(dossier))}, ${standingOf(dossier)}\n`,
    `${printableLines(text).replace(/^(?=.)/gm, '  ')}\n`,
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
    ...section('The tag to write', [`In code:    ${tags.code}`, `In a test:  ${tags.test}`], paint),
  ].join('\n');
}

export function inventoryText(
  { families, namespaces, specs, references }: Inventory,
  summary: Summary,
  paint: Paint,
): string {
  const rows = families
    .slice(0, MOST_FAMILIES)
    .map(({ name, learned, ids, requirements, homes }) => [
      name,
      learned ? 'learned' : 'known',
      ids,
      requirements,
      listOf(homes, 1),
    ]);
  const more = families.slice(MOST_FAMILIES).map(({ name }) => name);
  const byKind = groupBy(references, ({ kind }) => kind);
  const tally = (kind: InventoryReference['kind']): number => byKind.get(kind)?.length ?? 0;
  const unresolved = references.filter(({ target }) => !target).length;
  const facts = [
    ...(more.length > 0 ? [`Further families: ${listOf(more, MOST_FAMILIES)}.`] : []),
    ...(namespaces.length > 0 ? [`Projects inside this one: ${listOf(namespaces, 20)}.`] : []),
    ...(specs.length > 0 ? [`Specs: ${listOf(specs, 20)}.`] : []),
    `References: ${tally('implements')} in code, ${tally('validates')} in tests, ${tally('cites')} in documents and ${tally('mention')} that cover nothing; ${unresolved} of them resolve to nothing.`,
    `Read ${count(summary.documents, 'document')} and ${count(summary.sourceFiles, 'source file')}; "trace-lint --verbose" lists what was skipped.`,
  ];
  const table = terminalTable(['Family', 'How', 'IDs', 'Requirements', 'Home'], rows, paint);
  return `${table}\n${[...facts.map(printable), ...remarkLines(summary, paint)].join('\n')}\n`;
}
