// The coverage report as one file that needs no network.
import { readFileSync } from 'node:fs';
import type { CoverageReport } from '../../analysis/coverage-report.js';
import type { Provenance } from '../../analysis/provenance.js';
import { sha256 } from '../../files/hashing.js';
import { count, today } from '../../model/words.js';
import { packagePath, packageVersion } from '../../support/package.js';
import { escapeMarkup } from '../markup.js';
import { pageDataOf, type PageSources } from './data.js';
import { neededBy, overviewHtml } from './overview.js';

const asset = (name: string): string => readFileSync(packagePath('dist', name), 'utf8');

function section(id: string, title: string, filters: readonly string[], columns: readonly string[]): string {
  const selects = filters.map((filter) => `<label>${filter} <select><option value="">All</option></select></label>`);
  return `<section id="${id}" aria-labelledby="${id}-title">
<h2 id="${id}-title">${title}</h2>
<div class="controls"><label>Search <input type="search"></label>${selects.join('')}<output aria-live="polite"></output></div>
<table class="rows"><thead><tr>${columns.map((column) => `<th scope="col" data-column="${escapeMarkup(column)}">${escapeMarkup(column)}</th>`).join('')}</tr></thead><tbody></tbody></table>
<div class="pager"><button type="button">Previous</button><button type="button">Next</button></div>
</section>`;
}

function commitHtml({ commit, tags, commitAddress, uncommitted }: Provenance): string {
  const name = `<code title="${commit}">${commit.slice(0, 10)}</code>`;
  const linked =
    commitAddress === undefined ? name : `<a href="${escapeMarkup(commitAddress)}" rel="noreferrer">${name}</a>`;
  const release = tags.length > 0 ? ` for <b id="release">${escapeMarkup(tags.join(', '))}</b>,` : '';
  return `${release} at commit ${linked}${uncommitted > 0 ? `, with uncommitted changes in ${count(uncommitted, 'file')}` : ''}`;
}

export function coverageHtml(report: CoverageReport, sources: PageSources, projectName: string): string {
  const data = pageDataOf(report, sources);
  const { requirements, chains, below, fields } = data;
  const script = asset('report.js');
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${Buffer.from(sha256(script), 'hex').toString('base64')}'`;
  const hasUpstream = requirements.some(({ upstream }) => upstream.length > 0);
  const evidence = neededBy(requirements).map((need) => (need === 'code' ? 'Code' : 'Tests'));
  const hasLevels =
    requirements.some(({ needs }) => needs.length === 0) ||
    (hasUpstream && new Set(requirements.map(({ group }) => group)).size > 1);
  const columns = ['ID', 'Title', 'Status', ...fields, ...(hasUpstream ? ['Upstream'] : []), ...evidence];
  const where = sources.where.length > 0 ? ` Only where <b>${escapeMarkup(sources.where.join(' and '))}</b>.` : '';
  const links = [
    ['requirements', 'Requirements'],
    ...(chains.length > 0 ? [['chains', 'Upper levels']] : []),
    ...(below.length > 0 ? [['below', 'Lower levels']] : []),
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
<p id="written">Written on ${today()}${sources.provenance ? commitHtml(sources.provenance) : ''}.${where}</p>
</header>
<main>
${overviewHtml(data, report.summary, hasLevels)}
<noscript><p class="note">The tables need JavaScript. <code>trace-lint coverage --format markdown</code> gives the same matrix as text.</p></noscript>
${section('requirements', 'Requirements', ['Status', 'Document or spec', ...(hasLevels ? ['Level'] : [])], columns)}
${chains.length > 0 ? section('chains', 'Upper levels', ['Status', 'Document', 'Level'], ['ID', 'Title', 'Status', ...fields, 'Where its chain stops']) : ''}
${below.length > 0 ? section('below', 'Lower levels', ['Level'], ['ID', 'Title', 'Status', ...fields, 'Upstream', 'Tests']) : ''}
${section('findings', 'Findings', ['Rule'], ['Where', 'Severity', 'Rule', 'Message'])}
</main>
<footer>Written by trace-lint ${packageVersion()}.</footer>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}
