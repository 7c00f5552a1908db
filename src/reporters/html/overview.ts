// The report's first screen: the totals, and where most is lacking.
import type { CoverageReport } from '../../analysis/coverage-report.js';
import { groupBy } from '../../model/collections.js';
import type { Need } from '../../model/notations.js';
import { count, percentOf } from '../../model/words.js';
import { escapeMarkup } from '../markup.js';
import type { PageData } from './data.js';

type Row = PageData['requirements'][number];

/** The other groups are folded away, so that the requirements are not pushed out of sight. */
const GROUPS_SHOWN = 6;

/** In the order of a bar's parts. */
const STATES = ['covered', 'suspect', 'untested', 'unimplemented', 'unrefined', 'uncovered', 'failing'] as const;
type State = (typeof STATES)[number];

/** Each requirement has one, so that they add up. */
const tileOf = ({ status, suspect }: Row): State => (status === 'covered' && suspect ? 'suspect' : status);

function meaningsUnder(needs: readonly Need[]): Record<State, string> {
  const only = needs.length === 1 ? (needs[0] === 'code' ? 'code' : 'test') : undefined;
  return {
    covered: only ? (only === 'code' ? 'has code' : 'has a test') : 'has all that it needs',
    suspect: 'reworded since it was accepted',
    untested: 'code, but no test',
    unimplemented: 'a test, but no code',
    unrefined: 'no link to a level that it needs',
    uncovered: only ? `no ${only}` : 'no code and no test',
    failing: 'a test fails',
  };
}

function barRow(heading: string, states: readonly State[]): string {
  const byState = groupBy(states, String);
  const parts = STATES.map((state) => [state, byState.get(state)?.length ?? 0] as const).filter(
    ([, amount]) => amount > 0,
  );
  const said = parts.map(([state, amount]) => `${amount} ${state}`).join(', ');
  const segments = parts.map(
    ([state, amount]) => `<span class="${state}" style="flex-grow:${amount}" title="${amount} ${state}"></span>`,
  );
  const covered = byState.get('covered')?.length ?? 0;
  const bar = `<div class="bar" role="img" aria-label="${said}">${segments.join('')}</div>`;
  return `<tr><th scope="row">${heading}</th><td>${bar}</td><td>${covered} / ${states.length}</td><td>${percentOf(covered, states.length)}%</td></tr>`;
}

const table = (id: string, caption: string, rows: readonly string[]): string =>
  rows.length === 0
    ? ''
    : `<table class="totals" id="${id}">${caption && `<caption>${caption}</caption>`}${rows.join('\n')}</table>`;

function needRow(need: Need, requirements: readonly Row[]): string {
  const stateFor = ({ met, suspect, status }: Row): State => {
    if (met.includes(need)) return suspect ? 'suspect' : 'covered';
    return need === 'tests' && status === 'failing' ? 'failing' : 'uncovered';
  };
  return barRow(
    need === 'code' ? 'Code' : 'Tests',
    requirements.filter(({ needs }) => needs.includes(need)).map(stateFor),
  );
}

function sourceTables(requirements: readonly Row[]): string {
  const lacking = (rows: readonly Row[]): number => rows.filter((row) => tileOf(row) !== 'covered').length;
  const sources = [...groupBy(requirements, ({ source }) => source)].map(([name, rows]) => ({
    name,
    rows,
    lacking: lacking(rows),
  }));
  if (sources.length < 2) return '';
  const rows = sources
    .sort((a, b) => b.lacking - a.lacking)
    .map(({ name, rows }) =>
      barRow(
        `<button type="button" class="source" title="${escapeMarkup(name)}" value="${escapeMarkup(name)}">${escapeMarkup(name)}</button>`,
        rows.map(tileOf),
      ),
    );
  const rest = rows.slice(GROUPS_SHOWN);
  const folded =
    rest.length > 0
      ? `<details><summary>${rest.length} more</summary>${table('more-sources', '', rest)}</details>`
      : '';
  return `<div>${table('sources', 'By document or spec, with the most lacking first', rows.slice(0, GROUPS_SHOWN))}${folded}</div>`;
}

export const neededBy = (requirements: readonly Row[]): Need[] =>
  (['code', 'tests'] as const).filter((need) => requirements.some(({ needs }) => needs.includes(need)));

export function overviewHtml(
  { requirements, chains }: PageData,
  summary: CoverageReport['summary'],
  hasLevels: boolean,
): string {
  const needs = neededBy(requirements);
  const meanings = meaningsUnder(needs);
  const byState = groupBy(requirements, tileOf);
  const tiles = STATES.filter((state) => state === 'covered' || byState.has(state)).map(
    (state) =>
      `<li><b>${byState.get(state)?.length ?? 0}</b><span class="status ${state}">${state}</span><small>${meanings[state]}</small></li>`,
  );
  const layers = [...groupBy(chains, ({ layer }) => layer)].map(([layer, rows]) =>
    barRow(
      escapeMarkup(layer),
      rows.map(({ status }) => status),
    ),
  );
  const levels = [...groupBy(hasLevels ? requirements : [], ({ group }) => group)].map(([group, rows]) =>
    barRow(escapeMarkup(group), rows.map(tileOf)),
  );
  return `<section aria-labelledby="totals-title">
<h2 id="totals-title"><b>${summary.percent}%</b> covered: ${summary.covered} of ${count(summary.requirements, 'requirement')}</h2>
${summary.notes.map((note) => `<p class="note">Note: ${escapeMarkup(note)}.</p>`).join('')}
<div class="overview"><div>
<ul class="tiles">${tiles.join('')}</ul>
${table(
  'needs',
  '',
  needs.map((need) => needRow(need, requirements)),
)}
${table('layers', 'By level: an item is covered when all that traces to it is', [...layers, ...levels])}
</div>${sourceTables(requirements)}</div>
</section>`;
}
