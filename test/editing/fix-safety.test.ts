import { expect, test } from 'vitest';
import { fixture, project } from '../helpers/project.js';
import { CODE, KEYS, layered, REQ, TASKS } from '../helpers/samples.js';

test.each(['null (no business case yet)', 'null - see the minutes', 'N/A'])('"@brd: %s" is kept', async (value) => {
  const p = layered().edit(TASKS, '@brd: BRD.01.01.01', `@brd: ${value}`);
  const before = p.contents();
  await p.run('--fix', '--unsafe-fixes');
  expect(p.contents()).toEqual(before);
});

// Validates: REQ.85.27.03
test('a fix that would bring a new finding is named and left, and its neighbours are made', async () => {
  const p = layered().edit(TASKS, 'REQ.01.27.01,', 'REQ-01:001,').edit(TASKS, 'BRD.01.01.01', 'BRD.01');
  const { err } = await p.run('--fix');
  expect(p.read(TASKS)).toContain('@brd: BRD.01\n@req: REQ.01.27.01, REQ.01.27.02\n');
  expect(err).toMatch(/Left 1 fix that would bring a new finding:\n.*:7 {2}Write BRD-01 \(tag-notation\)/);
});

test('a move is left if the file would have a new finding in its new place', async () => {
  const loose = 'docs/07_REQ/REQ-01_firing.md';
  const p = layered().remove('docs/07_REQ').write(loose, '# REQ-01: Firing\n\n### REQ.01.27.09: Cool\n');
  p.config({ overrides: [{ files: ['docs/07_REQ/*.md'], rules: { 'not-implemented': 'off' } }] });
  expect((await p.run('--fix')).err).toContain('(not-implemented)');
  expect([p.has(loose), p.has(REQ)]).toEqual([true, false]);
});

test.each([
  ['REQ-1', 'REQ-001'],
  ['REQ-020', 'REQ-002'],
  ['REQ-AUHT-01', 'REQ-AUTH-01'],
  ['REQ-004', 'REQ-004'],
  ['REQ-013', 'REQ-013'],
  ['REQ-UX-01', 'REQ-UX-01'],
  ['REQ-002, REQ-020', 'REQ-002, REQ-020'],
  // trace-lint-disable-next-line unknown-document -- data, though it opens the test's title
  ['REQ-2, REQ-02', 'REQ-2, REQ-02'],
])('an unsafe fix makes %s %s', async (typed, expected) => {
  const ids = ['REQ-001', 'REQ-002', 'REQ-003', 'REQ-AUTH-01', 'REQ-UI-01'];
  const p = project({ [KEYS]: ids.map((id) => `### ${id}: It SHALL run\n`).join('\n') });
  await p.write(CODE, `// Implements: ${typed}\n`).run('--fix', '--unsafe-fixes');
  expect(p.read(CODE)).toBe(`// Implements: ${expected}\n`);
});

test('no date is made up for an approval', async () => {
  const p = fixture('lockers');
  const file = Object.keys(p.contents()).find((each) => /REQ-01.*md$/.test(each));
  await p.append(file, '\nApproved date: YYYY-MM-DD\n').run('--fix', '--unsafe-fixes');
  expect([p.problems(), p.read(file)]).toEqual([
    [expect.stringContaining('placeholder')],
    expect.stringContaining('YYYY-MM-DD'),
  ]);
});
