import { describe, expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { CODE, keyed, KEYS, layered, REQ, TASKS, TEST } from '../helpers/samples.js';

const LOCK = 'trace-lint.lock';
const suspectFiles = (p) => p.of('suspect-link').map(({ file }) => file);

describe('accepting link by link', () => {
  async function reworded() {
    const p = layered();
    await p.run('drift', '--accept');
    return p.commit().edit(REQ, '900', '950');
  }

  test('leaves the other files suspect, until the last is accepted', async () => {
    const p = await reworded();
    expect((await p.run('drift', '--accept', 'REQ.01.27.02', '--only', TASKS, CODE)).out).toContain(
      `Still waiting: ${TEST}.`,
    );
    expect([suspectFiles(p), (await p.json('drift')).documents]).toEqual([[TEST], []]);
    await p.run('drift', '--accept', '--only', 'src');
    expect([suspectFiles(p), p.read(LOCK).includes(' @ ')]).toEqual([[], false]);
  });

  test('holds for that wording alone, and through a rename', async () => {
    const p = await reworded();
    await p.run('drift', '--accept', 'REQ.01.27.02', '--only', CODE);
    await p.run('rename', 'REQ.01.27.02', 'REQ.01.27.05');
    expect(suspectFiles(p)).toEqual([TASKS, TEST]);
    expect(suspectFiles(p.edit(REQ, '950', '990'))).toEqual([TASKS, TEST, CODE]);
  });

  test('refuses a file without such a tag', async () => {
    expect(await (await reworded()).run('drift', '--accept', 'REQ.01.27.02', '--only', REQ)).toMatchObject({
      code: 2,
      err: expect.stringContaining('has no tag for'),
    });
  });

  test('two branches that accept neighbouring IDs still merge', async () => {
    const p = (await reworded()).edit(REQ, 'set point', 'target').commit();
    p.git('branch', 'side');
    await p.run('drift', '--accept', 'REQ.01.27.01', '--only', CODE);
    p.commit().git('checkout', '-q', 'side');
    await p.run('drift', '--accept', 'REQ.01.27.02', '--only', CODE);
    p.commit().git('merge', '--no-edit', '-');
    expect(suspectFiles(p)).toEqual([TASKS, TASKS, TEST, TEST]);
  });

  test('show gives the words that changed', async () => {
    expect((await (await reworded()).run('show', 'REQ.01.27.02')).out).toMatch(
      /Reworded since it was accepted\n.*\[-900-\]\{\+950\+\}/,
    );
  });
});

test('a retired requirement gives one finding for each tag', async () => {
  const p = keyed();
  await p.run('drift', '--accept');
  p.write(KEYS, p.read(KEYS).replace(/### REQ-001.*/, '$& [Deprecated]'));
  expect(p.problems().map((each) => each.replace(/:\d+/, ''))).toEqual([
    'deprecated-reference kiln.test.ts',
    'deprecated-reference kiln.ts',
  ]);
});

// Validates: REQ.84.27.02
describe('a change reaches the tagged code that uses it', () => {
  const LIMITS =
    'export const HOT = 15;\nexport const COLD = 1;\nexport interface Load { kilos: number }\nexport default 15;\n';
  async function touched(user, files = {}, change = (p) => p.edit('src/limits.ts', 'HOT = 15', 'HOT = 150')) {
    const p = project({
      [KEYS]: '### REQ-001: Heat\n\n### REQ-002: Idle\n',
      'src/limits.ts': LIMITS,
      'src/kiln.ts': `${user.replace('@', '\n// Implements: REQ-001\n')}\n\n// Implements: REQ-002\nexport function idle() {}\n`,
      ...files,
    }).commit();
    change(p);
    const { touched: found, untraced } = await p.json('impact', '--since', 'HEAD');
    expect(untraced.length === 0).toBe(found.length > 0);
    return found.map(({ id, by }) => `${id} ${by[0].through?.name}`);
  }
  const HEAT = '@export function heat() { return HOT; }';

  test.each([
    ["import { HOT } from './limits.js';" + HEAT, {}],
    ["import { HOT as H } from './limits'; const twice = () => H * 2;@export const heat = () => twice();", {}],
    ["import * as limits from './limits';@export const heat = () => limits.HOT;", {}],
    ["import { HOT } from '.';" + HEAT, { 'src/index.ts': "export * from './limits';\nexport * from './kiln';\n" }],
    ["import { TOP as HOT } from './all';" + HEAT, { 'src/all.ts': "export { HOT as TOP } from './limits';\n" }],
    [
      "import { limits } from './all';@export const heat = () => limits.HOT;",
      { 'src/all.ts': "export * as limits from './limits';\n" },
    ],
    [
      "import { HOT } from '@/limits';" + HEAT,
      {
        'tsconfig.json': '{ "extends": "./base" }',
        'base.json': '{ // mine\n"compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      },
    ],
    [
      "const { HOT } = require('./all');" + HEAT,
      { 'src/all.js': "const limits = require('./limits');\nmodule.exports = { HOT: limits.HOT };\n" },
    ],
    ["import { HOT } from './limits'; class Kiln { #top() { return HOT; }@heat() { return this.#top(); } }", {}],
    ["import { HOT } from './limits';@export const heat = () => ({ HOT });", {}],
    [
      "import { HOT } from 'all';" + HEAT,
      {
        'libs/all/package.json': '{ "name": "all", "main": "dist/index.js" }',
        'libs/all/src/index.ts': "export * from '../../../src/limits';\n",
      },
    ],
  ])('as in %s', async (user, files) =>
    expect(await touched(user.replace("'@/", "'~/"), JSON.parse(JSON.stringify(files).replace('@/*', '~/*')))).toEqual([
      'REQ-001 HOT',
    ]),
  );

  test.each([
    "import { COLD, HOT } from './limits';@export const heat = () => COLD;",
    "import * as limits from './limits';@export const heat = () => limits.COLD;",
    "import { HOT } from './limits';@export const heat = (HOT) => HOT;",
    "import { HOT } from './limits';@export const heat = (kiln) => ({ HOT: kiln.HOT });",
  ])('but not as in %s', async (user) => expect(await touched(user)).toEqual([]));

  test('for a type and a default export too, and not for a comment', async () => {
    const change = (from, to) => (p) => p.edit('src/limits.ts', from, to);
    expect(
      await touched(
        "import type { Load } from './limits';@export function heat(load: Load) {}",
        {},
        change('kilos', 'grams'),
      ),
    ).toEqual(['REQ-001 Load']);
    expect(
      await touched(
        "import top from './limits';@export const heat = () => top;",
        {},
        change('default 15', 'default 16'),
      ),
    ).toEqual(['REQ-001 default']);
    expect(await touched("import { HOT } from './limits';" + HEAT, {}, change('= 15;', '= /* °C */ 15;'))).toEqual([]);
  });
});

test('the summary says where the words changed and the code did not', async () => {
  const p = layered().commit().edit(REQ, '900', '950');
  const summary = async () => (await p.run('impact', '--since', 'HEAD', '--format', 'markdown')).out;
  expect(await summary()).toContain('Vent (reworded, code untouched)');
  p.write(CODE, p.read(CODE).replaceAll('{}', '{ return 950; }'));
  expect(await summary()).not.toContain('untouched');
});
