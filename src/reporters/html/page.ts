// The coverage report as one file that needs no network.
import { readFileSync } from 'node:fs';
import { type CoverageReport, type GroupTotals, percentOf } from '../../analysis/coverage-report.js';
import { type Status, STATUSES } from '../../analysis/coverage.js';
import { sha256 } from '../../files/hashing.js';
import type { Finding } from '../../model/findings.js';
import { count, today } from '../../model/words.js';
import { packagePath, packageVersion } from '../../support/package.js';
import { escapeMarkup } from '../markup.js';

export interface PageData extends Pick<CoverageReport, 'requirements'> {
  chains: (CoverageReport['chains'][number] & { moreStops: number })[];
  findings: Finding[];
}

/** A chain can stop in hundreds of places, and the first few say enough. */
const STOPS_SHOWN = 25;

const MEANINGS: Record<Status, string> = {
  covered: 'code and a test',
  untested: 'code, but no test',
  unimplemented: 'a test, but no code',
  uncovered: 'neither',
  failing: 'a test fails',
};

const asset = (name: string): string => readFileSync(packagePath('dist', name), 'utf8');

function bar({ name, total, covered, statuses }: GroupTotals): string {
  const parts = Object.entries(statuses ?? { covered, uncovered: total - covered }).filter(([, amount]) => amount > 0);
  const said = parts.map(([status, amount]) => `${amount} ${status}`).join(', ');
  const segments = parts.map(
    ([status, amount]) => `<span class="${status}" style="flex-grow:${amount}" title="${amount} ${status}"></span>`,
  );
  return `<tr><th scope="row">${escapeMarkup(name)}</th><td><div class="bar" role="img" aria-label="${said}">${segments.join('')}</div></td><td>${covered} / ${total}</td><td>${percentOf(covered, total)}%</td></tr>`;
}

function section(id: string, title: string, filter: string, columns: readonly string[]): string {
  return `<section id="${id}" aria-labelledby="${id}-title">
<h2 id="${id}-title">${title}</h2>
<div class="controls"><label>Search <input type="search"></label><label>${filter} <select><option value="">All</option></select></label><output aria-live="polite"></output></div>
<div class="scroll"><table><thead><tr>${columns.map((column) => `<th scope="col">${column}</th>`).join('')}</tr></thead><tbody></tbody></table></div>
<div class="pager"><button type="button">Previous</button><button type="button">Next</button></div>
</section>`;
}

export function coverageHtml(
  { requirements, chains, layers, summary }: CoverageReport,
  findings: Finding[],
  projectName: string,
): string {
  const data: PageData = {
    requirements,
    findings,
    chains: chains.map((chain) => ({
      ...chain,
      stops: chain.stops.slice(0, STOPS_SHOWN),
      moreStops: Math.max(0, chain.stops.length - STOPS_SHOWN),
    })),
  };
  const script = asset('report.js');
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${Buffer.from(sha256(script), 'hex').toString('base64')}'`;
  const tiles = STATUSES.map(
    (status) =>
      `<li><b>${requirements.filter((row) => row.status === status).length}</b><span class="status ${status}">${status}</span><small>${MEANINGS[status]}</small></li>`,
  );
  const links = [
    ['requirements', 'Requirements'],
    ...(chains.length > 0 ? [['chains', 'Upper layers']] : []),
    ['findings', 'Findings'],
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Traceability: ${escapeMarkup(projectName)}</title>
<style>${asset('report-style.css')}</style>
</head>
<body>
<header>
<h1>${escapeMarkup(projectName)} <span>traceability report</span></h1>
<nav aria-label="Sections">${links.map(([id, title]) => `<a href="#${id}">${title}</a>`).join('')}</nav>
</header>
<main>
<section aria-labelledby="totals-title">
<h2 id="totals-title"><b>${summary.percent}%</b> covered: ${summary.covered} of ${count(summary.requirements, 'requirement')}</h2>
${summary.notes.map((note) => `<p class="note">Note: ${escapeMarkup(note)}.</p>`).join('')}
<ul class="tiles">${tiles.join('')}</ul>
<table class="totals"><caption>By layer.${chains.length > 0 ? ' An element of an upper layer is covered when all that traces to it is.' : ''}</caption>${layers.map(bar).join('\n')}</table>
</section>
<noscript><p class="note">The tables need JavaScript. <code>trace-lint coverage --format markdown</code> gives the same matrix as text.</p></noscript>
${section('requirements', 'Requirements', 'Status', ['ID', 'Title', 'Status', 'Upstream', 'Code', 'Tests'])}
${chains.length > 0 ? section('chains', 'Upper layers', 'Status', ['ID', 'Title', 'Status', 'Where its chain stops']) : ''}
${section('findings', 'Findings', 'Rule', ['Where', 'Severity', 'Rule', 'Message'])}
</main>
<footer>Written by trace-lint ${packageVersion()} on ${today()}.</footer>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}
