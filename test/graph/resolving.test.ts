import { expect, test } from 'vitest';
import { COVERAGE } from '../helpers/project.js';
import { keyed, KEYS, layered, REQ } from '../helpers/samples.js';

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
