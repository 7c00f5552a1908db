import { expect, test } from 'vitest';
import { COVERAGE, project } from '../helpers/project.js';
import { bullets, references } from '../graph/inventory.js';

const CODE = 'src/oven.ts';
const IDS = Array.from({ length: 20 }, (_, index) => `OVEN-${index + 1}`);
const oven = (code) => project({ 'docs/srs.md': bullets(...IDS), [CODE]: code });
const modeOf = (p) => p.lint().summary.learned.mentions;
const tag = (id) => `// Implements: ${id}\n\n`;
const mention = (id) => `// Slowly, per ${id}.\n\n`;

test.each([
  ['cover', 'implements OVEN-1, implements OVEN-99?', ['unknown-id oven.ts:3'], 19],
  ['link', 'mention OVEN-1, mention OVEN-99?', [], 20],
])('in the mode %s they are %s', async (mentions, found, problems, uncovered) => {
  const p = oven(mention('OVEN-1') + mention('OVEN-99')).write('src/door.ts', '// Implements: DOOR-1\n');
  p.write('docs/design.md', bullets('DOOR-1', 'DOOR-2')).config({ mentions });
  expect([await references(p), p.problems(COVERAGE)]).toEqual([`implements DOOR-1, ${found}`, problems]);
  expect((await p.json('coverage')).requirements.filter((each) => each.implementedBy.length === 0)).toHaveLength(
    uncovered,
  );
});

test.each([
  ['there are none', tag('OVEN-1'), null],
  ['there is no tag', mention('OVEN-1'), 'cover'],
  ['labels are the only tags', `// OVEN-2: warm\n\n${mention('OVEN-1')}`, 'cover'],
  ['there are nine', tag('OVEN-2') + mention('OVEN-1').repeat(9), 'link'],
  ['there are ten', tag('OVEN-2') + mention('OVEN-1').repeat(10), 'cover'],
  ['they are a third of the references', tag('OVEN-2').repeat(20) + mention('OVEN-1').repeat(10), 'cover'],
  ['they are a fifth of the references', tag('OVEN-2').repeat(40) + mention('OVEN-1').repeat(10), 'link'],
  ['they alone name a tenth of the IDs', tag('OVEN-2..10') + mention('OVEN-1').repeat(10), 'cover'],
  ['they alone name a twentieth of the IDs', tag('OVEN-2..20') + mention('OVEN-1').repeat(10), 'link'],
  ['they name only what is tagged', tag('OVEN-1') + mention('OVEN-1').repeat(10), 'link'],
  ['they name decisions', tag('OVEN-2') + mention('DEC-1').repeat(10), 'link'],
])('where %s, the mode is learned', (_, code, mode) => {
  expect(modeOf(oven(code).write('docs/decisions.md', bullets('DEC-1', 'DEC-2')))).toBe(mode);
});

test('a mention of work still to do covers nothing', async () => {
  const p = oven(`// TODO: wait, per OVEN-1\n\n${mention('OVEN-2')}`).config({ mentions: 'cover' });
  expect(await references(p)).toBe('mention OVEN-1, implements OVEN-2');
});

test('a mention that only links is still renamed', async () => {
  const p = oven(tag('OVEN-2') + mention('OVEN-1'));
  expect([modeOf(p), (await p.run('rename', 'OVEN-1', 'OVEN-30')).code, p.read(CODE)]).toEqual([
    'link',
    0,
    tag('OVEN-2') + mention('OVEN-30'),
  ]);
});
