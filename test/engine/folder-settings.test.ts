import { describe, expect, test } from 'vitest';
import { lint } from '../../src/index.js';
import { COVERAGE, project } from '../helpers/project.js';
import { layered } from '../helpers/samples.js';
import { CODE, found, PUMP, pump, series, srs, SRS, tags, TEST, twins, under } from './own-scheme.js';

const CONFIG = 'trace-lint.config.json';
const FAULT = tags('Implements', 'PUMP-09');
const json = JSON.stringify;

describe('a config below the root', () => {
  const faulty = () => twins(CONFIG).append(`east/${CODE}`, FAULT).append(`west/${CODE}`, FAULT);
  const WEST = `error unknown-id west/${CODE}:6`;

  /** Runs a command that writes a baseline or a lock, in the folder `east`. */
  async function inEast(p, ...args) {
    const east = Object.assign(project(), { dir: p.path('east') });
    expect(await east.run(...args)).toMatchObject({ code: 0, err: '' });
  }

  test.each([
    [{ rules: { 'unknown-id': 'warn' } }, [`warning unknown-id east/${CODE}:6`, WEST]],
    [{ overrides: [{ files: ['src/**'], rules: { 'unknown-id': 'off' } }] }, [WEST]],
    [{ ignore: [CODE], needs: ['tests'] }, [WEST]],
  ])('%j governs its folder alone', (config, expected) => {
    expect(found(faulty().write(`east/${CONFIG}`, json(config)))).toEqual(expected);
  });

  test('gives from the top what it gives from its folder', () => {
    const config = json({ keywords: { implements: ['Realises'] }, tests: ['checks/**'] });
    const p = project(under('east', { [CONFIG]: config, [SRS]: PUMP[SRS] })).add({
      'east/src/a.ts': tags('Realises', 'PUMP-01', 'PUMP-02'),
      'east/checks/a.ts': tags('Validates', 'PUMP-01'),
    });
    expect([found(p), found(p, { cwd: p.path('east') })]).toEqual([
      [`warning not-validated east/${SRS}:7`],
      [`warning not-validated ${SRS}:7`],
    ]);
  });

  test('gives way to --rule', () => {
    const p = faulty().write(`east/${CONFIG}`, json({ rules: { 'unknown-id': 'warn' } }));
    expect(found(p, { rules: { 'unknown-id': 'off' } })).toEqual([]);
  });

  test('is named when it is faulty', async () => {
    const p = twins(CONFIG).write(`east/${CONFIG}`, json({ mentions: 'always' }));
    expect(await p.run()).toMatchObject({ code: 2, err: expect.stringContaining(`east/${CONFIG}`) });
  });

  test("has a baseline of its own, which the root's does not repeat", async () => {
    const p = faulty();
    await inEast(p, '--update-baseline');
    expect([found(p), p.lint().summary.baseline]).toEqual([[WEST], { hidden: 1, stale: 0 }]);
    expect((await p.run('--update-baseline')).out).toContain('now holds 1 finding.');
    expect([found(p), p.lint().summary.baseline]).toEqual([[], { hidden: 2, stale: 0 }]);
  });

  test('has a baseline that matches although its IDs collide at the top', async () => {
    const p = twins(CONFIG).edit(`east/${TEST}`, '// Validates: PUMP-02\n', '');
    await inEast(p, '--update-baseline');
    expect([found(p), p.lint().summary.baseline]).toEqual([[], { hidden: 1, stale: 0 }]);
  });

  test('has a lock of its own', async () => {
    const p = twins(CONFIG);
    await inEast(p, 'drift', '--accept');
    expect(found(p)).toEqual([]);
    for (const side of ['east', 'west']) p.edit(`${side}/${SRS}`, 'take step 2', 'skip step 2');
    expect(p.lint().findings.map(({ rule, file, line }) => `${rule} ${file}:${line}`)).toEqual([
      `suspect-link east/${TEST}:4`,
      `suspect-link east/${CODE}:4`,
    ]);
  });
});

describe('the config overrules what is learned', () => {
  test('requirements says which documents oblige', () => {
    const p = pump().write('docs/ideas.md', '# Ideas\n\n- WISH-01: Quiet\n- WISH-02: Small\n');
    p.edit(CODE, '// Implements: PUMP-02\n', '');
    expect(p.problems(/not-validated/)).toEqual(['not-implemented SRS.md:7']);
    p.config({ requirements: ['docs/ideas.md'] });
    expect(p.problems(/not-validated/)).toEqual(['not-implemented ideas.md:3', 'not-implemented ideas.md:4']);
  });

  test('learn: false keeps to the built-in and listed families', () => {
    const p = pump().add({
      'docs/requirements.md': srs('REQ-001', 'REQ-002'),
      'src/a.ts': tags('Implements', 'PUMP-09', 'REQ-009'),
    });
    const unknown = (config) =>
      p
        .config(config)
        .of('unknown-id')
        .map(({ id }) => id);
    expect(unknown({})).toEqual(['PUMP-09', 'REQ-009']);
    expect(unknown({ learn: false })).toEqual(['REQ-009']);
    expect(unknown({ learn: false, families: ['PUMP'] })).toEqual(['PUMP-09', 'REQ-009']);
  });

  test('families makes real a family that nothing defines', () => {
    const p = pump().write('src/a.ts', tags('Implements', 'VALVE-01'));
    expect(found(p)).toEqual([]);
    expect(found(p.config({ families: ['VALVE'] }))).toEqual(['error unknown-id src/a.ts:1']);
  });

  test.each([
    ['cover', ['unknown-id pump.ts:6']],
    ['link', ['not-implemented SRS.md:7']],
    ['auto', ['not-implemented SRS.md:7']],
  ])('mentions: %s, beside keyword tags', (mentions, expected) => {
    const p = pump().edit(CODE, 'Implements: PUMP-02', 'Empties the tank (PUMP-02).');
    expect(p.append(CODE, '// Rests, per PUMP-09.\n').config({ mentions }).problems()).toEqual(expected);
  });

  test.each([
    ['auto', []],
    ['link', ['not-implemented SRS.md:3', 'not-implemented SRS.md:7']],
  ])('mentions: %s, with no keyword tags', (mentions, expected) => {
    const p = project({ [SRS]: PUMP[SRS], [CODE]: '// Fills (PUMP-01) and empties (PUMP-02).\nexport const a = 1;\n' });
    expect(p.config({ mentions }).problems()).toEqual(expected);
  });

  test.each([
    [undefined, ['not-implemented SRS.md:11', 'not-validated SRS.md:11']],
    [['code'], ['not-implemented SRS.md:11']],
    [['tests'], ['not-validated SRS.md:11']],
  ])('needs: %j', (needs, expected) => {
    const p = pump().write(SRS, srs(...series('PUMP-', 3)));
    expect(p.config({ needs }).problems()).toEqual(expected);
  });

  test.each([{ learn: 'no' }, { families: 3 }, { mentions: 'all' }, { needs: ['docs'] }, { requirements: 3 }])(
    '%j is refused by its key',
    (config) => {
      expect(() => lint({ cwd: pump().config(config).dir })).toThrow(`"${Object.keys(config)[0]}`);
    },
  );
});

test.each([
  ['examples/REQ-02_glaze', 'warning'],
  ['REQ-02_glaze', 'error'],
])("a fault in the REQ layer's %s is of severity %s", (folder, severity) => {
  const file = `docs/07_REQ/${folder}/REQ-02_glaze.md`;
  const p = layered().write(file, '# REQ-02: Glaze\n\n## Traceability\n\n@brd: BRD.01.01.09\n');
  expect(p.of('unknown-id')).toMatchObject([{ severity, file, line: 5 }]);
});

test('with the cache, a family becomes real, and stops being so, through an edit of another file', async () => {
  const p = pump().write('src/valve.ts', `${tags('Implements', 'VALVE-01')}// VALVE-09: shuts\n`);
  const cached = async () => {
    const result = await p.json('--cache');
    expect(result).toEqual(await p.json());
    return result.findings.filter(({ rule }) => !COVERAGE.test(rule)).map(({ rule, id }) => `${rule} ${id}`);
  };
  expect(await cached()).toEqual([]);
  p.write(SRS, srs('PUMP-01', 'PUMP-02', 'VALVE-01', 'VALVE-02'));
  expect(await cached()).toEqual(['unknown-id VALVE-09']);
  p.write(SRS, PUMP[SRS]);
  expect(await cached()).toEqual([]);
});
