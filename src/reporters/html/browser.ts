/// <reference lib="dom" />
// Runs in the report's page, and says what each of its tables shows.
import type { Implementation, Place, Validation } from '../../analysis/coverage.js';
import type { Reference } from '../../analysis/coverage-report.js';
import type { PageData } from './data.js';
import { type Content, element, list, status } from './elements.js';
import { show } from './paged-table.js';

const data = JSON.parse(document.getElementById('data')?.textContent ?? '') as PageData;
const lineAddresses = new Map(data.lineAddresses);

function place({ file, line }: Place): Node {
  const name = element('code', '', `${file}:${line}`);
  const address = lineAddresses.get(file);
  if (address === undefined) return name;
  return Object.assign(element('a', '', name), { href: `${address}${line}`, rel: 'noreferrer' });
}

const brief = (names: readonly string[]): string =>
  names.length > 2 ? `${names[0]} and ${names.length - 1} more` : names.join(', ') || '–';

const names = (all: readonly Implementation[]): string =>
  brief(all.map(({ symbol, file }) => symbol ?? file.replace(/.*\//, '')));

const reference = (each: Reference): Content[] => [element('b', '', each.id), place(each)];
const evidence = (each: Implementation & Partial<Validation>): Content[] => [
  element('b', '', each.symbol ?? ''),
  place(each),
  ...(each.via ? [`via ${each.via}`] : []),
  ...(each.result ? [status(each.result)] : []),
  ...(each.ambiguousWith ? ['ambiguous with', ...each.ambiguousWith.map(place)] : []),
];

const wording = (text: string): Node => element('pre', 'wording', text);

/** A list that is empty is left out, unless that is the news. */
const listIfAny = (title: string, entries: readonly Content[][], isNeeded = false): Node[] =>
  entries.length > 0 || isNeeded ? [list(title, entries)] : [];

show('requirements', {
  rows: data.requirements,
  filters: [({ state }) => state.split(', '), ({ source }) => [source], ({ group }) => [group]],
  values: (row) => row.values,
  cells: (row) => ({
    ID: row.name,
    Title: row.title,
    Status: status(row.state),
    Upstream: brief(row.upstream.map(({ id }) => id)),
    Code: names(row.implementedBy) + (row.byWholeDocument ? ' (whole document)' : ''),
    Tests: row.validatedBy.length === 0 && row.verifiedBy ? row.verifiedBy.method : names(row.validatedBy),
  }),
  details: (row) => [
    wording(row.text),
    ...listIfAny('Comes from', row.upstream.map(reference)),
    list('Defined at', [[place(row)]]),
    ...listIfAny('Leads to', row.downstream.map(reference)),
    ...listIfAny(row.verifiedBy?.method ?? '', row.verifiedBy ? [[row.verifiedBy.evidence ?? 'No evidence']] : []),
    ...listIfAny('Code', row.implementedBy.map(evidence), !row.verifiedBy && row.needs.includes('code')),
    ...listIfAny('Tests', row.validatedBy.map(evidence), !row.verifiedBy && row.needs.includes('tests')),
  ],
});

function firstStop({ id, stops: [stop, ...others], moreStops }: PageData['chains'][number]): string {
  if (!stop) return '–';
  const said =
    stop.reason === 'untraced'
      ? `Nothing traces to ${stop.id === id ? 'it' : stop.id}`
      : `${stop.id} is ${stop.reason}`;
  return others.length > 0 ? `${said}, and ${others.length + moreStops} more` : said;
}

show('chains', {
  rows: data.chains,
  filters: [(row) => [row.status], ({ source }) => [source], ({ layer }) => [layer]],
  values: (row) => row.values,
  cells: (row) => ({
    ID: row.id,
    Title: row.title,
    Status: status(row.byWholeDocument ? `${row.status}, whole document` : row.status),
    'Where its chain stops': firstStop(row),
  }),
  details: (row) => [
    wording(row.text),
    ...listIfAny('Comes from', row.upstream.map(reference)),
    list('Defined at', [[place(row)]]),
    ...listIfAny('Leads to', row.downstream.map(reference)),
    ...listIfAny('Stops at', [
      ...row.stops.map((stop) => [...reference(stop), status(stop.reason)]),
      ...(row.moreStops > 0 ? [[`and ${row.moreStops} more`]] : []),
    ]),
  ],
});

show('below', {
  rows: data.below,
  filters: [({ layer }) => [layer]],
  values: (row) => row.values,
  cells: (row) => ({
    ID: row.id,
    Title: row.title,
    Status: row.status ? status(row.status) : '–',
    Upstream: brief(row.upstream.map(({ id }) => id)),
    Tests: names(row.validatedBy),
  }),
  details: (row) => [
    wording(row.text),
    ...listIfAny('Comes from', row.upstream.map(reference)),
    list('Defined at', [[place(row)]]),
    ...listIfAny('Code', row.implementedBy.map(evidence)),
    ...listIfAny('Tests', row.validatedBy.map(evidence)),
  ],
});

show('findings', {
  rows: data.findings,
  filters: [({ rule }) => [rule]],
  cells: (row) => ({
    Where: place(row),
    Severity: status(row.severity),
    Rule: element('span', 'name', row.rule),
    Message: row.message,
  }),
});

// A name among the totals leads to its requirements.
for (const button of Array.from(document.querySelectorAll<HTMLButtonElement>('button.source'))) {
  button.addEventListener('click', () => {
    const select = document.querySelectorAll<HTMLSelectElement>('#requirements select')[1];
    if (!select) return;
    select.value = button.value;
    select.dispatchEvent(new Event('change'));
    select.focus({ preventScroll: true });
    select.closest('section')?.scrollIntoView();
  });
}
