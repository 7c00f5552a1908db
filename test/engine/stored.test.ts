import { describe, expect, test } from 'vitest';
import { fixture, project } from '../helpers/project.js';

const LOCK = 'trace-lint.lock';
const BASELINE = 'trace-lint.baseline.json';
const PAGE = 'docs/requirements.md';
const suspectIn = (p) => p.of('suspect-link').map(({ id }) => id);

// Validates: REQ.85.27.06
describe.each(['lock-1', 'lock-2', 'lock-3'])('the stored files of %s', (name) => {
  const stored = () => fixture('stored/project').add(fixture(`stored/${name}`).contents());

  test('pass the project as it was', () => expect(stored().problems()).toEqual([]));

  test('see a change, also once another ID is accepted', async () => {
    const p = stored().edit(PAGE, 'to 900', 'to 950');
    expect(suspectIn(p)).toEqual(['REQ-001']);
    await p.run('drift', '--accept', 'REQ-002');
    expect([JSON.parse(p.read(LOCK)).version, suspectIn(p)]).toEqual([name === 'lock-3' ? 3 : 2, ['REQ-001']]);
    expect(suspectIn(p.edit(PAGE, 'to 950', 'to 900').edit(PAGE, '*slowly*', '_slowly_'))).toEqual([]);
  });

  test('keep their version and their hold through a rename', async () => {
    const p = stored();
    const { version } = JSON.parse(p.read(LOCK));
    await p.run('rename', 'REQ-001', 'REQ-007');
    expect([JSON.parse(p.read(LOCK)).version, p.problems()]).toEqual([version, []]);
    expect(suspectIn(p.edit(PAGE, 'to 900', 'to 950'))).toEqual(['REQ-007']);
  });
});

test('a version 1 hash of a place that only restates an ID is said to guard nothing', () => {
  const p = fixture('stored/project').add(fixture('stored/lock-1').contents());
  expect(p.lint().summary.notes).toContain('suspect-link did not check 2 IDs that the lock does not hold yet');
});

test('with a version 1 lock, a later copy of a text does not hide a change to it', () => {
  const p = fixture('stored/project').add(fixture('stored/lock-1').contents());
  p.write('docs/review-notes.md', p.read(PAGE)).edit(PAGE, 'to 900', 'to 950');
  expect(suspectIn(p)).toEqual(['REQ-001']);
});

test.each([
  ['lock-2', '// Implements: REQ-020', 1],
  ['lock-2', '// REQ-020: cools', 0],
  ['lock-3', '// REQ-020: cools', 1],
])('under %s, a new %j is unaccepted %i times', (name, tag, count) => {
  const p = fixture('stored/project').add(fixture(`stored/${name}`).contents());
  p.append(PAGE, '\n### REQ-020: Cool\n').write('src/cool.ts', `${tag}\n`);
  expect(p.of('unaccepted-link')).toHaveLength(count);
});

describe('a baseline', () => {
  const spec = '# Spec\n\n- **FR-001**: It MUST heat.\n- **FR-002**: It MUST vent.\n';
  const specs = { 'specs/001-gas/spec.md': spec, 'specs/002-wood/spec.md': spec };
  const five = [1, 2, 3, 4, 5].map((number) => `### REQ-00${number}: Step\n`).join('');

  test.each([
    ['ambiguous-id', { ...specs, 'src/a.ts': '// Implements: FR-001\n' }, 'src/a.ts', 'FR-001', 'FR-001, FR-002'],
    [
      'unknown-scope',
      { ...specs, 'src/a.ts': '// Feature: raku\n// Implements: FR-001\n' },
      'src/a.ts',
      'FR-001',
      'FR-001, FR-002',
    ],
    [
      'skipped-test',
      { [PAGE]: five, 'a.test.ts': "// Validates: REQ-001\ntest.todo('a');" },
      'a.test.ts',
      '001',
      '001, REQ-002',
    ],
    ['misplaced-tag', { [PAGE]: five, 'src/a.ts': '// Validates: REQ-001\n' }, 'src/a.ts', '001', '001, REQ-002'],
    [
      'unknown-id',
      { [PAGE]: five.replace('002', '008'), 'src/a.ts': '// Implements: REQ-001..005\n' },
      PAGE,
      '003',
      '009',
    ],
  ])('hides no further fault of %s', async (rule, files, file, from, to) => {
    const p = project(files);
    expect(p.of(rule)).toHaveLength(1);
    await p.run('--update-baseline');
    expect(p.of(rule)).toEqual([]);
    expect(p.edit(file, from, to).of(rule)).toHaveLength(1);
  });

  test('goes on hiding the faults that are left when the first is mended', async () => {
    const p = project({ ...specs, 'src/a.ts': '// Implements: FR-001, FR-002\n' });
    await p.run('--update-baseline');
    expect(p.edit('src/a.ts', 'FR-001, ', '').of('ambiguous-id')).toEqual([]);
  });

  test('with one entry for a finding of several faults still hides it', () => {
    const findings = [{ file: 'src/a.ts', rule: 'ambiguous-id', subject: 'FR-001', count: 1 }];
    const p = project({ ...specs, 'src/a.ts': '// Implements: FR-001, FR-002\n' });
    expect(p.write(BASELINE, JSON.stringify({ version: 1, findings })).of('ambiguous-id')).toEqual([]);
  });
});
