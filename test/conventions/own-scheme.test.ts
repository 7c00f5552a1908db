import fs from 'node:fs';
import { expect, test } from 'vitest';
import { exampleFiles } from '../helpers/examples.js';
import { project, REPOSITORY } from '../helpers/project.js';
import { CODE, keyed } from '../helpers/samples.js';

const example = () => project(exampleFiles(fs.readFileSync(`${REPOSITORY}/docs/own-scheme.md`, 'utf8')));

test("the docs' example is clean, and covered from the top", async () => {
  expect(example().lint()).toMatchObject({ findings: [], summary: { documents: 3, tags: 4, notes: [] } });
  expect((await example().json('coverage')).layers.map(({ name, covered }) => `${name} ${covered}`)).toEqual([
    'SYSTEM 1',
    'SOFTWARE 1',
    'UNIT 1',
  ]);
});

test('its faults are found, and its IDs can be renamed', async () => {
  const p = example().edit('reqs/software/controller.md', '@system: SR_001', '').edit('src/slip.c', 'UR_100', 'UR_101');
  expect(p.problems()).toEqual([
    'missing-cumulative-tag controller.md:5',
    'orphan-document braking.md:1',
    'not-implemented slip.md:3',
    'unknown-id slip.c:1',
  ]);
  expect([(await p.run('rename', 'UR_100', 'UR_101')).code, p.of('unknown-id')]).toEqual([0, []]);
});

test('a family of keyed IDs can be added', () => {
  const p = keyed()
    .config({ ids: { story: '^US-\\d+$' } })
    .write('docs/stories.md', '- **US-1**: Fire a pot\n')
    .append(CODE, '// Implements: US-1, US-2\n');
  expect(p.problems()).toEqual(['not-validated stories.md:1', 'unknown-id kiln.ts:6']);
});

test.each([
  ['US-(', 'not a valid regular expression'],
  ['US)(', 'not a valid regular expression'],
  ['\\d*', 'matches empty text'],
  ['US-(\\d+)+', 'exponential time'],
  ['(a|aa)+-\\d', 'exponential time'],
  ['(\\w+-?)+\\d', 'exponential time'],
])('the pattern %s is refused by name', async (story, cause) => {
  expect(await keyed().config({ ids: { story } }).run()).toMatchObject({
    code: 2,
    err: expect.stringMatching(new RegExp(`"ids.story" .*${cause}`)),
  });
});

test.each(['[A-Z]+-\\d+', 'SW(?:-[A-Z]+)*-\\d+(\\.\\d+)*', 'UC_\\w+_\\d+', '[A-Z][A-Z0-9]+-\\d{1,6}[a-z]?'])(
  'the pattern %s is accepted',
  async (story) => {
    expect((await keyed().config({ ids: { story } }).run()).err).toBe('');
  },
);
