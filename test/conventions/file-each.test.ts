import { expect, test } from 'vitest';
import { CODE, example, expectTags, findings, statuses } from './notation.js';

const [HEAT, COOL] = ['REQ-KILN-001', 'REQ-KILN-002'];
const fileOf = (id) => `docs/requirements/${id}.md`;
const kiln = () => example('file-each');

test('the example is clean and covered', async () => {
  const p = kiln();
  expect(p.lint()).toMatchObject({ findings: [], summary: { notes: [] } });
  expect(await statuses(p)).toMatchObject({ [HEAT]: 'covered', [COOL]: 'covered' });
});

test('a part is local to its file, whether or not another file has its number', async () => {
  expect(await statuses(kiln())).toEqual({ [HEAT]: 'covered', [COOL]: 'covered' });
});

test('show, impact and graph take the ID of the file', async () => {
  const p = kiln();
  expect(await p.json('show', HEAT)).toMatchObject({
    title: 'Heat ramp',
    file: fileOf(HEAT),
    line: 1,
    parts: [{ title: 'Rate' }, { title: 'Hold' }],
    implementedBy: [{ symbol: 'heat' }],
    validatedBy: [{ symbol: 'heats' }],
  });
  expect((await p.json('impact', HEAT)).tests).toEqual(['src/kiln.test.ts']);
  expect((await p.json('graph', '--focus', COOL)).edges).toContainEqual({ from: COOL, to: `${CODE}#cool` });
});

const withoutTag = (id) => findings(kiln().edit(CODE, `// Implements: ${id}\n`, ''));

test('a file with no tag has one finding', () => {
  expect(withoutTag(COOL)).toEqual([`warning not-implemented ${COOL}.md:1`]);
});

test('so has one with more parts than any other', () => {
  expect(withoutTag(HEAT)).toEqual([`warning not-implemented ${HEAT}.md:1`]);
});

test.each([
  [`// Implements: ${COOL} FR-01`, COOL],
  [`// Implements: ${COOL}/FR-01`, COOL],
])('in %j, the part is that of %s', async (text, whole) => {
  const { references } = await kiln().write('src/vent.ts', `${text}\n`).json('show');
  expect(references.filter(({ id }) => id === 'FR-01').map(({ target }) => target?.file)).toEqual([fileOf(whole)]);
});

test.each([
  ['// Implements: FR-01', 'ambiguous-id vent.ts:1'],
  ['// Implements: REQ-KILN-003', 'unknown-id vent.ts:1'],
])('%j gives %s', (text, fault) => expect(kiln().write('src/vent.ts', `${text}\n`).problems()).toEqual([fault]));

test('a part that one file has twice is a duplicate', () => {
  const p = kiln().append(fileOf(COOL), '\n## FR-01: Fan\n\nA fan SHALL run below 200 degrees.\n');
  expect(findings(p)).toEqual([`error duplicate-id ${COOL}.md:9`]);
});

test('rename moves the file', async () => {
  const p = kiln();
  expect((await p.run('rename', COOL, 'REQ-KILN-007')).code).toBe(0);
  expect([p.has(fileOf(COOL)), p.read(fileOf('REQ-KILN-007')).split('\n')[0], findings(p)]).toEqual([
    false,
    '# REQ-KILN-007: Cool down',
    [],
  ]);
});

test('tag writes a keyword', () => expectTags(kiln(), COOL, `Implements: ${COOL}`, `Validates: ${COOL}`));
