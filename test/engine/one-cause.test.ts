import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import trace from '../../.eslintrc-plugin/index.js';
import { pump, series, SRS, tags } from './own-scheme.js';

const LOST = series('PUMP-UI-', 12);
const citing = (ids = LOST) =>
  pump().add({ 'src/a.ts': tags('Implements', ...ids.slice(0, 6)), 'src/b.ts': tags('Implements', ...ids.slice(6)) });
const levels = (p, options) => p.of('unknown-id', options).map(({ severity }) => severity);
const oneAnd = (count) => ['error', ...Array(count).fill('info')];

test('many unknown IDs of a guessed series are one error, and the rest are not listed', async () => {
  const p = citing();
  expect(levels(p)).toEqual(oneAnd(11));
  const { code, out } = await p.run();
  expect([code, out.match(/unknown-id$/gm).length]).toEqual([1, 1]);
});

test('it says where they do stand, and how to state that', () => {
  const p = citing().write('docs/screens.md', `\`\`\`\n${LOST.map((id) => `screen <${id}>\n`).join('')}\`\`\`\n`);
  expect(p.of('unknown-id')[0].message).toMatch(
    /^12 of the 14 PUMP IDs .* stand in docs\/screens.md.*{ "family": "PUMP", "in": \["docs\/screens.md"\] }/,
  );
});

test('a few are each an error', () => {
  expect(levels(citing(LOST.slice(0, 3)))).toEqual(Array(3).fill('error'));
});

// Validates: REQ.81.27.01
test('in a stated series each is an error', () => {
  expect(levels(citing().config({ series: [{ family: 'PUMP', in: SRS }] }))).toEqual(Array(12).fill('error'));
});

test('a run on one file still fails', () => {
  expect(levels(citing(), { paths: ['src/b.ts'] })).toEqual(oneAnd(5));
});

test('a new tag beside those that a baseline hides is an error of its own', async () => {
  const p = citing();
  await p.run('--update-baseline');
  expect(levels(p)).toEqual([]);
  p.append('src/b.ts', tags('Implements', 'PUMP-09'));
  expect(p.of('unknown-id')).toMatchObject([{ severity: 'error', message: expect.stringMatching(/^PUMP-09 is not/) }]);
});

test('suppressed tags do not count towards it', () => {
  const p = citing().edit('src/a.ts', '// Implements', '// trace-lint-disable unknown-id\n// Implements');
  expect(levels(p)).toEqual(Array(6).fill('error'));
});

test('ESLint has one error too', async () => {
  const eslint = new ESLint({ cwd: citing().dir, overrideConfigFile: true, overrideConfig: trace.configs.recommended });
  expect((await eslint.lintFiles('src')).map(({ errorCount }) => errorCount)).toEqual([1, 0, 0, 0]);
});
