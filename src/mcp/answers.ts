// What each tool says: a head, and the lines below it.
import { RULES } from '../../rules/index.js';
import { isCovered, type RequirementCoverage, stateOf } from '../analysis/coverage.js';
import type { Status } from '../analysis/status.js';
import { unknownRule } from '../engine/rule-settings.js';
import { ACCEPT_ADVICE } from '../model/drift.js';
import { TraceLintError } from '../model/errors.js';
import type { Finding } from '../model/findings.js';
import { isOutside, isWithin } from '../model/paths.js';
import { count, shorten } from '../model/words.js';
import { changeText } from '../reporters/change-summary.js';
import { coverageHeadline, nameOfRow } from '../reporters/coverage.js';
import { fold, tallyText } from '../reporters/folding.js';
import { impactText } from '../reporters/impact.js';
import { proposalLines, proposalsHeadline } from '../reporters/proposals.js';
import { dossierText } from '../reporters/show.js';
import { painter, printable } from '../reporters/terminal.js';
import { summaryLines } from '../reporters/text.js';
import type { Session } from '../session/session.js';
import type { PathTest } from '../support/globs.js';

export interface Answer {
  head: string;
  lines: string[];
}

const PLAIN = painter(false);
const SEVERITIES: readonly Finding['severity'][] = ['error', 'warning', 'info'];
const MOST_FOUND = 500;

/** A server that was started in the wrong folder must not pass for the right one. */
export const whereabouts = ({ root }: Session): string =>
  printable(`The project is ${root}, and paths are from there.`);

const findingLine = ({ file, line, column, severity, message, rule }: Finding): string =>
  `${file}:${line}:${column}  ${severity}  ${message}  ${rule}`;

/** Paths only narrow what is said of the project. They never bring in another file. */
function narrowingTo(session: Session, written: readonly string[] = []): PathTest {
  const files = session.files();
  const named = written.map((each) => {
    const inProject = session.pathOfWritten(each);
    if (isOutside(inProject)) throw new TraceLintError(`${each} is outside the project.`);
    if (!files.some((file) => isWithin(inProject, file)))
      throw new TraceLintError(`Nothing at ${each} is read by trace-lint, so nothing there was checked.`);
    return inProject;
  });
  return (file) => named.length === 0 || named.some((each) => isWithin(each, file));
}

interface CheckInput {
  paths?: string[];
  rule?: string;
  errorsOnly?: boolean;
}

export function check(session: Session, { paths, rule, errorsOnly }: CheckInput): Answer {
  if (rule !== undefined && !RULES.some(({ name }) => name === rule))
    throw new TraceLintError(unknownRule(rule, RULES));
  const result = session.check(narrowingTo(session, paths));
  const asked = result.findings.filter(
    (each) => (rule ?? each.rule) === each.rule && (!errorsOnly || each.severity === 'error'),
  );
  const { listed, tally } = fold(asked, () => rule !== undefined, rule !== undefined);
  const lines = [
    ...SEVERITIES.flatMap((level) => listed.filter(({ severity }) => severity === level)).map(findingLine),
    ...tally.map(([name, findings]) => `${name}: ${tallyText(findings)}. To list them, call with "rule": "${name}".`),
  ];
  const scope = paths?.length ? 'The whole project was read, and only findings in those paths are counted.\n' : '';
  // The summary would advise a flag for what can be fixed.
  const findings = result.findings.map((each) => ({ ...each, fixable: false }));
  return {
    head: scope + summaryLines({ ...result, findings }, PLAIN) + whereabouts(session),
    lines: lines.map(printable),
  };
}

export function show(session: Session, { id }: { id: string }): Answer {
  const [name = '', state = '', , ...lines] = dossierText(session.dossier(id), PLAIN).trimEnd().split('\n');
  return { head: `${name}\n${state}`, lines };
}

export function search(session: Session, { query }: { query: string }): Answer {
  // Finding nothing in a project that could not be read would mislead.
  const notes = session.notes();
  const { items, total } = session.search(query, { inText: true, most: MOST_FOUND });
  const lines = items.map(({ id, title, home, retired }) =>
    printable(`${id}  ${shorten(title, 100)}${retired ? ' (retired)' : ''}  ${home.path}:${home.line}`),
  );
  const cut = total > items.length ? `, of which the best ${items.length} are listed` : '';
  const head =
    total > 0
      ? `Found ${count(total, 'ID')}${cut}.`
      : `No ID, title or text holds any of those words. Try others, or only the start of a word.\n${whereabouts(session)}`;
  return { head, lines: total > 0 ? lines : notes.map((note) => printable(`Note: ${note}.`)) };
}

interface CoverageInput {
  paths?: string[];
  status?: Status | 'suspect' | 'all';
  junit?: string[];
}

function reportPath(session: Session, written: string): string {
  const path = session.pathOfWritten(written);
  if (isOutside(path)) throw new TraceLintError(`${written} is outside the project.`);
  return path;
}

/** The tests that did not pass, each on a line of its own. */
const unpassed = ({ validatedBy }: RequirementCoverage): string[] =>
  validatedBy.flatMap(({ file, line, symbol, result }) =>
    result === null || result === 'passed' ? [] : `  ${result}: ${symbol ?? ''}  ${file}:${line}`,
  );

export function coverage(session: Session, { paths, status, junit }: CoverageInput): Answer {
  const report = session.coverage(
    narrowingTo(session, paths),
    junit?.map((each) => reportPath(session, each)),
  );
  const isAsked = (row: RequirementCoverage): boolean => {
    if (status === undefined) return !isCovered(row);
    return status === 'suspect' ? row.suspect : status === 'all' || row.status === status;
  };
  const lines = report.requirements
    .filter(isAsked)
    .flatMap((row) => [
      `${nameOfRow(row)}  ${stateOf(row)}  ${shorten(row.title, 80)}  ${row.file}:${row.line}`,
      ...unpassed(row),
    ]);
  return { head: printable(coverageHeadline(report)), lines: lines.map(printable) };
}

export function impact(session: Session, { id, since }: { id?: string; since?: string }): Answer {
  if (id === undefined && since === undefined)
    throw new TraceLintError('Give "id", or "since": "HEAD" for your own change.');
  const { trees, summary, change } = session.impact(id, since);
  const lines = ((change ? changeText(change, PLAIN) : '') + impactText(trees, summary, PLAIN)).trimEnd().split('\n');
  return { head: lines.pop() ?? '', lines };
}

export function propose(session: Session, { ids = [] }: { ids?: string[] }): Answer {
  const proposals = session.proposals(ids);
  return { head: proposalsHeadline(proposals), lines: proposalLines(proposals, PLAIN).split('\n').filter(Boolean) };
}

const COMMAND_TO_ACCEPT = new RegExp(`${ACCEPT_ADVICE} trace-lint drift --accept .*?(?=  [a-z-]+$|$)`);

/** Accepting a rewording is a person's review, so no answer hands an agent the command for it. */
export const withoutAcceptAdvice = (line: string): string =>
  line.replace(COMMAND_TO_ACCEPT, 'See "show" for the words, and tell the user: only a person may accept it.');
