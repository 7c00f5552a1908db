// The projects in fixtures/reports. Each tag's ID states what became of its test: see the README there.
import fs from 'node:fs';
import path from 'node:path';
import { fixture, REPOSITORY } from './project.js';

const ROOT = path.join(REPOSITORY, 'fixtures/reports');
const ID = /REQ-(?:PASS|FAIL|NONE|OFF)-\d+/g;
const REPORT = /^junit/;

export const FOLDERS = fs
  .readdirSync(ROOT, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);

export const reportsOf = (folder) => fs.readdirSync(path.join(ROOT, folder)).filter((file) => REPORT.test(file));

/** A report is one file, or a folder of them that one run wrote. */
export const filesOf = (p, report) =>
  report.endsWith('.xml') ? [report] : fs.readdirSync(p.path(report)).map((file) => `${report}/${file}`);

/** A copy of a folder, with a requirement for each of its tags, and their IDs. */
export function runnerProject(folder) {
  const p = fixture(`reports/${folder}`);
  const ids = Object.entries(p.contents()).flatMap(([file, text]) => (REPORT.test(file) ? [] : (text.match(ID) ?? [])));
  const sections = ids.map((id) => `### ${id}: Firing\n\nThe kiln SHALL fire.\n`);
  p.write('docs/requirements.md', ['# Kiln\n', ...sections].join('\n')).config({ needs: ['tests'] });
  return { p, ids };
}

export const WITH_REPORT = { PASS: 'covered', FAIL: 'failing', NONE: 'neither', OFF: 'neither' };
/** The source alone does not settle a NONE. */
export const WITHOUT_REPORT = { PASS: 'covered', FAIL: 'covered', OFF: 'neither' };

/** By ID, the status that it should have, if `truth` names its kind. */
export const expected = (ids, truth) =>
  Object.fromEntries(ids.map((id) => [id, truth[id.split('-')[1]]]).filter(([, status]) => status));

/** By ID, the status in the JSON output of `coverage`, if `truth` names its kind. */
export const actual = ({ requirements }, truth) =>
  Object.fromEntries(
    requirements
      .filter(({ id }) => id.split('-')[1] in truth)
      .map(({ id, status }) => [id, status === 'covered' || status === 'failing' ? status : 'neither']),
  );
