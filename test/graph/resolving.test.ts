import { expect, test } from 'vitest';
import { COVERAGE, project } from '../helpers/project.js';
import { CODE, keyed, KEYS, layered, REQ } from '../helpers/samples.js';

test("a defined element does not resolve after another layer's label", async () => {
  const p = layered().append(REQ, '\n@prd: BRD.01.01.01\n');
  expect(p.problems(COVERAGE)).toEqual(['invalid-tag REQ-01_firing.md:17']);
  const { references } = await p.json('show');
  expect(references.filter(({ file, line }) => file === REQ && line === 17)).toMatchObject([{ target: null }]);
});

test.each([
  ['', ['REQ-003-A', 'REQ-003-B']],
  [' [Deprecated]', []],
])('the clauses of "Cool%s" that need code are %j', (mark, ids) => {
  const p = keyed().append(KEYS, `\n### REQ-003: Cool${mark}\n\nA. It SHALL open.\n\nB. It SHALL blow.\n`);
  expect(p.of('not-implemented').map(({ id }) => id)).toEqual(ids);
});

test('a story with one criterion has no other', () => {
  const p = project({
    '_bmad-output/implementation-artifacts/3-2-vent.md':
      '# Story 3.2: Vent\n\n## Acceptance Criteria\n\n1. It vents.\n',
    'src/kiln.test.ts': "// Story 3.2\n// Validates: AC9\ntest('vents', () => {});\n",
  });
  expect(p.of('unknown-id').map(({ id }) => id)).toEqual(['AC9']);
});

test('an unknown ID of a family of notes is a warning', () => {
  const p = keyed().write('docs/review.md', '# Review\n\n- BUG-01: It leaks\n').append(CODE, '// Implements: BUG-77\n');
  expect(p.of('unknown-id')).toMatchObject([{ id: 'BUG-77', severity: 'warning' }]);
});
