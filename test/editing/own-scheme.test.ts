import { describe, expect, test } from 'vitest';
import { CODE, found, PUMP, pump, srs, SRS, tags, TEST, twins, under } from '../engine/own-scheme.js';
import { project } from '../helpers/project.js';
import { LAYERED } from '../helpers/samples.js';

const CONFIG = 'trace-lint.config.json';

/** Runs a command, and returns the files that it wrote. */
async function changedBy(p, ...args) {
  const before = p.contents();
  const { code, err } = await p.run(...args);
  expect(code, err).toBe(0);
  return Object.fromEntries(Object.entries(p.contents()).filter(([file, text]) => text !== before[file]));
}

const renamed = (files, from, to) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [file, text.replaceAll(from, to)]));

describe('rename', () => {
  test('changes the home, the tags and the restatements of a learned ID', async () => {
    const files = { ...PUMP, 'docs/design.md': '# Design\n\n### PUMP-01: Step 1\n\nA piston does PUMP-01.\n' };
    expect(await changedBy(project(files), 'rename', 'PUMP-01', 'PUMP-07')).toEqual(
      renamed(files, 'PUMP-01', 'PUMP-07'),
    );
  });

  test.each(['link', 'cover'])('changes mentions that %s, and no string or longer ID', async (mentions) => {
    const text = (id) => `// Slow (${id}), unlike PUMP-011 and PUMP-01-UI.\nlog('PUMP-01');\n`;
    const p = pump().write('src/a.ts', text('PUMP-01')).config({ mentions });
    expect((await changedBy(p, 'rename', 'PUMP-01', 'PUMP-07'))['src/a.ts']).toBe(text('PUMP-07'));
  });

  test.each([
    ['src/a.test.ts', "test('PUMP-01: fills', () => {});\n", "test('PUMP-07: fills', () => {});\n"],
    ['tests/test_a.py', 'def test_PUMP_01_fills():\n    pass\n', 'def test_PUMP_07_fills():\n    pass\n'],
    ['tests/test_b.py', '@mark.req("PUMP-01")\ndef test_b(): pass\n', '@mark.req("PUMP-07")\ndef test_b(): pass\n'],
    ['src/a_test.go', 'func TestPUMP01_Fills(t *testing.T) {}\n', 'func TestPUMP07_Fills(t *testing.T) {}\n'],
    ['src/a.ts', '// PUMP-01: fills\n', '// PUMP-07: fills\n'],
    ['src/a.zork', '; Implements: PUMP-01\n', '; Implements: PUMP-07\n'],
    ['src/b.ts', '// Implements: PUMP-01/02\n', '// Implements: PUMP-07, PUMP-02\n'],
  ])('changes the tag in %s', async (file, before, after) => {
    expect((await changedBy(pump().write(file, before), 'rename', 'PUMP-01', 'PUMP-07'))[file]).toBe(after);
  });

  test('moves a file that is named after the ID, with the links to it', async () => {
    const p = pump().remove(SRS).add({
      'requirements/PUMP-01-fill.md': '# PUMP-01: Fill\n\nThe pump SHALL fill.\n',
      'requirements/PUMP-02-drain.md': '# PUMP-02: Drain\n\nThe pump SHALL drain [after that](PUMP-01-fill.md).\n',
    });
    expect(await changedBy(p, 'rename', 'PUMP-01', 'PUMP-07')).toMatchObject({
      'requirements/PUMP-07-fill.md': '# PUMP-07: Fill\n\nThe pump SHALL fill.\n',
      'requirements/PUMP-02-drain.md': expect.stringContaining('(PUMP-07-fill.md)'),
    });
    expect([p.has('requirements/PUMP-01-fill.md'), found(p)]).toEqual([false, []]);
  });

  test.each(['package.json', CONFIG])('in a project with its own %s leaves the sibling alone', async (marker) => {
    const extra = { 'src/a.ts': '// Slow (PUMP-01).\n', 'docs/tour.md': '# Tour\n\nPUMP-01 comes first.\n' };
    const p = twins(marker).add({ ...under('east', extra), ...under('west', extra) });
    expect(await changedBy(p, 'rename', 'east/PUMP-01', 'PUMP-07')).toEqual(
      under('east', renamed({ ...PUMP, ...extra }, 'PUMP-01', 'PUMP-07')),
    );
  });

  test('may take an ID that only a sibling uses', async () => {
    const p = twins().write(`west/${SRS}`, srs('PUMP-01', 'PUMP-02', 'PUMP-07'));
    expect(await changedBy(p, 'rename', 'east/PUMP-01', 'PUMP-07')).toEqual(
      under('east', renamed(PUMP, 'PUMP-01', 'PUMP-07')),
    );
  });

  test('keeps the baseline and the lock of a learned ID true', async () => {
    const p = pump().edit(TEST, '// Validates: PUMP-01\n', '');
    await changedBy(p, '--update-baseline');
    await changedBy(p, 'drift', '--accept');
    await changedBy(p, 'rename', 'PUMP-01', 'PUMP-07');
    expect(p.lint()).toMatchObject({ findings: [], summary: { notes: [], baseline: { hidden: 1, stale: 0 } } });
  });

  test("reads a nested config's own keywords", async () => {
    const files = { [SRS]: srs('FAN-01', 'FAN-02'), 'src/a.ts': tags('Realises', 'FAN-01') };
    const p = pump().add(under('east', { ...files, [CONFIG]: '{ "keywords": { "implements": ["Realises"] } }' }));
    expect(await changedBy(p, 'rename', 'FAN-01', 'FAN-07')).toEqual(under('east', renamed(files, 'FAN-01', 'FAN-07')));
  });

  test.each([
    ['PUMP-01', 'PUMP-07', /east\/PUMP-01.*west\/PUMP-01/],
    ['east/PUMP-01', 'PUMP-02', /PUMP-02 is taken, at east\/docs\/SRS.md:7/],
    ['east/PUMP-01', 'west/PUMP-07', /another scope/],
  ])('of %s to %s is refused', async (from, to, message) => {
    const p = twins();
    const before = p.contents();
    expect(await p.run('rename', from, to)).toMatchObject({ code: 2, err: expect.stringMatching(message) });
    expect(p.contents()).toEqual(before);
  });
});

describe('tag', () => {
  const BARE = 'export function rest() {}\n';

  test('writes a learned ID', async () => {
    expect(await changedBy(pump().write('src/a.ts', BARE), 'tag', 'PUMP-02', 'src/a.ts#rest')).toEqual({
      'src/a.ts': `// Implements: PUMP-02\n${BARE}`,
    });
  });

  test("in a nested project reaches that project's ID", async () => {
    const file = 'east/src/a.ts';
    const p = twins().write(file, BARE);
    await changedBy(p, 'tag', 'east/PUMP-02', `${file}#rest`);
    const { references } = await p.json('show');
    expect(references.filter((each) => each.file === file)).toMatchObject([
      { kind: 'implements', target: { id: 'PUMP-02', file: `east/${SRS}` } },
    ]);
  });

  test("follows a nested config's tests", async () => {
    const p = pump().add(under('east', { [CONFIG]: '{ "tests": ["checks/**"] }', 'checks/a.ts': BARE }));
    expect(await changedBy(p, 'tag', 'PUMP-02', 'east/checks/a.ts#rest')).toEqual({
      'east/checks/a.ts': `// Validates: PUMP-02\n${BARE}`,
    });
  });
});

test('--fix mends a slip in a learned ID', async () => {
  const files = renamed(PUMP, 'PUMP-02', 'PUMP-34');
  const p = project(files).edit(CODE, 'PUMP-34', 'PUMP-43');
  expect(await changedBy(p, '--fix', '--unsafe-fixes')).toEqual({ [CODE]: files[CODE] });
});

test('new puts a document in the layer tree of what it comes from', async () => {
  const p = project({ ...under('east', LAYERED), ...under('west', LAYERED) });
  const written = await changedBy(p, 'new', 'TASKS', 'Cool', '--from', 'west/REQ.01.27.01');
  expect([Object.keys(written), p.problems(/placeholder/)]).toEqual([
    ['west/docs/11_TASKS/TASKS-02_cool/TASKS-02_cool.md'],
    [],
  ]);
});

describe('across projects', () => {
  test.each([
    ['east/PUMP-02', 'west/src/a.ts', 'east/PUMP-02'],
    ['east/PUMP-02', 'tools/a.ts', 'east/PUMP-02'],
    ['PUMP-02', 'west/src/a.ts', 'PUMP-02'],
  ])('tag %s in %s writes %s', async (id, file, written) => {
    const p = twins().write(file, 'export function rest() {}\n');
    expect(Object.keys(await changedBy(p, 'tag', id, `${file}#rest`))).toEqual([file]);
    expect(p.read(file)).toBe(`// Implements: ${written}\nexport function rest() {}\n`);
    expect(found(p)).toEqual([]);
  });

  const untested = (p) =>
    ['east', 'west'].reduce((each, side) => each.edit(`${side}/${TEST}`, '// Validates: PUMP-01\n', ''), p);
  const inEast = (p, ...args) => p.run.call({ dir: p.path('east') }, ...args);

  test("a rename that ends a collision keeps the root's baseline and lock true", async () => {
    const p = untested(twins());
    await p.run('--update-baseline');
    await p.run('drift', '--accept');
    await changedBy(p, 'rename', 'east/PUMP-01', 'PUMP-07');
    expect(p.lint()).toMatchObject({ findings: [], summary: { notes: [], baseline: { hidden: 2, stale: 0 } } });
  });

  test('a rename from the top carries the baseline and lock of a project inside', async () => {
    const p = untested(twins(CONFIG));
    await inEast(p, '--update-baseline');
    await inEast(p, 'drift', '--accept');
    await changedBy(p, 'rename', 'east/PUMP-01', 'PUMP-07');
    expect(p.lint({ cwd: p.path('east') })).toMatchObject({
      findings: [],
      summary: { notes: [], baseline: { hidden: 1, stale: 0 } },
    });
  });

  test('drift --accept from the top also renews the lock of a project inside', async () => {
    const p = twins(CONFIG);
    await inEast(p, 'drift', '--accept');
    p.edit(`east/${SRS}`, 'take step 2', 'skip step 2');
    expect(p.of('suspect-link', { cwd: p.path('east') })).toHaveLength(2);
    await p.run('drift', '--accept');
    expect(found(p, { cwd: p.path('east') })).toEqual([]);
  });

  test("a rename takes the shapes of the ID's own config", async () => {
    const files = {
      [CONFIG]: '{"ids":{"wish":"wish\\\\.\\\\d+"}}',
      [SRS]: srs('wish.1'),
      [CODE]: tags('Implements', 'wish.1'),
    };
    const p = project(under('east', files));
    await changedBy(p, 'rename', 'wish.1', 'wish.7');
    expect(p.read(`east/${CODE}`)).toBe(tags('Implements', 'wish.7'));
  });
});

test('a rename that would leave a family too small to be learned says so', async () => {
  expect(await pump().run('rename', 'PUMP-01', 'FAN-01')).toMatchObject({
    code: 2,
    err: expect.stringContaining('its family would not be known there'),
  });
});
