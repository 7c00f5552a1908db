// What the reviewer of a change is told.
import { describe, expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { BRD, CODE, keyed, KEYS, layered, TEST } from '../helpers/samples.js';

const VENT_TEST = 'src/vent.test.ts';

/** Each requirement has a test file of its own. */
const committed = () =>
  keyed()
    .write(TEST, "// Validates: REQ-001\ntest('heats', () => {});\n")
    .write(VENT_TEST, "// Validates: REQ-002\ntest('vents', () => {});\n")
    .add({
      'src/clock.ts': 'export const now = 1;\n',
      'src/fan.py': '# Implements: REQ-002\ndef spin():\n    return 1\n\ndef rest():\n    return 0\n',
    })
    .commit();

describe('impact --since', () => {
  test.each([
    ['a tagged function', (p) => p.edit(CODE, 'vent() {}', 'vent() { open(); }'), ['REQ-002'], [VENT_TEST], []],
    ['a function in Python', (p) => p.edit('src/fan.py', 'return 1', 'return 2'), ['REQ-002'], [VENT_TEST], []],
    ['a tagged test', (p) => p.edit(TEST, '{}', '{ expect(1); }'), ['REQ-001'], [TEST], []],
    ['a tag that is taken off', (p) => p.edit(CODE, '// Implements: REQ-001\n', ''), ['REQ-001'], [TEST], []],
    ['a deleted file', (p) => p.remove(CODE), ['REQ-001', 'REQ-002'], [TEST, VENT_TEST], []],
    [
      'a new test with no tag',
      (p) => p.write('src/new.test.ts', "test('a', () => {});\n"),
      [],
      ['src/new.test.ts'],
      [],
    ],
    [
      'a moved file',
      (p) => p.write('src/b.py', p.read('src/fan.py')).remove('src/fan.py'),
      ['REQ-002'],
      [VENT_TEST],
      [],
    ],
    ['a deleted file with no tag', (p) => p.remove('src/clock.ts'), [], [], ['src/clock.ts']],
    ['blank lines', (p) => p.write(CODE, `\n\n${p.read(CODE)}`), [], [], []],
    ['code with no tag', (p) => p.append('src/clock.ts', 'export const then = 0;\n'), [], [], ['src/clock.ts']],
    [
      'an untagged function beside a tagged one',
      (p) => p.edit('src/fan.py', 'return 0', 'return 3'),
      [],
      [],
      ['src/fan.py'],
    ],
    ["a tests' helper", (p) => p.write('test/helper.ts', 'export const a = 1;\n'), [], [], ['test/helper.ts']],
  ])('follows %s', async (_, change, touched, tests, untraced) => {
    const impact = await change(committed()).json('impact', '--since', 'HEAD');
    expect({ ...impact, touched: impact.touched.map(({ id }) => id) }).toMatchObject({
      changed: [],
      touched,
      tests,
      untraced,
    });
  });

  test('a tag on a whole file is touched by any change in it', async () => {
    const p = keyed()
      .write('db/kiln.sql', '-- Implements: REQ-001\nselect 1;\n')
      .commit()
      .append('db/kiln.sql', 'select 2;\n');
    expect((await p.json('impact', '--since', 'HEAD')).touched).toEqual([
      {
        id: 'REQ-001',
        title: 'Heat',
        file: KEYS,
        line: 3,
        by: [{ file: 'db/kiln.sql', line: 1, kind: 'code', symbol: null }],
      },
    ]);
  });

  test('the list of tests says what it could not account for', async () => {
    const p = committed().append('src/clock.ts', '1;\n');
    expect(await p.run('impact', '--since', 'HEAD', '--format', 'tests')).toEqual({
      code: 0,
      out: '',
      err: expect.stringContaining('src/clock.ts'),
    });
  });

  test('`main...` leaves out what has happened on main since', async () => {
    const p = committed();
    p.git('branch', '-M', 'main');
    p.git('branch', 'work');
    p.edit(KEYS, 'SHALL heat', 'SHALL glow').commit().git('checkout', '-q', 'work');
    p.edit(KEYS, 'SHALL vent', 'SHALL breathe').commit();
    const changed = async (since) => (await p.json('impact', '--since', since)).changed;
    expect([await changed('main'), await changed('main...'), await changed('main...HEAD')]).toEqual([
      ['REQ-001', 'REQ-002'],
      ['REQ-002'],
      ['REQ-002'],
    ]);
    expect((await p.run('impact', '--since', 'mian...')).err).toBe('trace-lint: git knows no commit "mian".\n');
  });
});

test('impact takes a source file, a document or a folder', async () => {
  const p = committed().write('logo.png', '');
  expect((await p.run('impact', 'src/fan.py')).out).toBe(
    'REQ-002  Vent  docs/requirements.md:7\n  In code: spin src/fan.py:1\n\nTests in reach: src/vent.test.ts\n1 ID touched by code or tests, in reach of 1 test file.\n',
  );
  expect((await p.json('impact', KEYS)).changed).toEqual(['REQ-001', 'REQ-002']);
  expect((await p.json('impact', 'src')).tests).toEqual([TEST, VENT_TEST]);
  expect((await p.run('impact', 'src/no.ts')).err).toContain('src/no.ts is neither a file nor an ID.');
  expect(await p.run('impact', 'logo.png')).toMatchObject({
    code: 2,
    err: expect.stringContaining('Nothing at logo.png is read'),
  });
});

describe('the summary in Markdown', () => {
  const summaryOf = async (p) =>
    (await p.run('impact', '--since', 'HEAD', '--format', 'markdown')).out.split('\n').filter(Boolean).slice(1);

  test('has what was added, removed and reworded, whose code changed, and what gained and lost', async () => {
    const p = committed().append(KEYS, '\n### REQ-003: Cool\n\n### REQ-004: Beep\n\n### REQ-005: Hum\n').commit();
    p.edit(KEYS, 'SHALL heat', 'SHALL <b>glow</b> [now](x)')
      .edit(KEYS, '### REQ-004: Beep\n\n', '')
      .edit(KEYS, 'Hum', 'Hum [Deprecated]');
    p.append(KEYS, '\n### REQ-006: Lock\n\nIt SHALL lock.\n')
      .remove(VENT_TEST)
      .append(CODE, '\n// Implements: REQ-003\nexport const cool = 1;\n');
    expect((await summaryOf(p)).join('\n')).toMatchInlineSnapshot(`
      "## Requirements since HEAD
      Covered: 2 of 5 (40%) before, and 1 of 4 (25%) now.
      ### Added (1)
      - **REQ-006** Lock (uncovered)  
        It SHALL lock.
      ### Removed (2)
      - **REQ-004** Beep
      - **REQ-005** Hum \\[Deprecated\\] (retired)
      ### Reworded (1)
      - **REQ-001** Heat (reworded, code untouched)  
        The kiln SHALL <del>heat</del><ins>glow now(docs/x)</ins>.
      ### Code or tests changed (2)
      - **REQ-003** Cool: cool src/kiln.ts:7
      - **REQ-002** Vent: vents src/vent.test.ts:1 (removed)
      ### Lost coverage (1)
      - **REQ-002** Vent: covered → untested
      ### Gained coverage (1)
      - **REQ-003** Cool: uncovered → untested
      The change reaches 1 test file."
    `);
  });

  test('names the tags that a removed requirement leaves behind', async () => {
    const p = committed().write(
      KEYS,
      keyed()
        .read(KEYS)
        .replace(/### REQ-001[^#]*/, ''),
    );
    expect(await summaryOf(p)).toContain(`- **REQ-001** Heat: still cited at ${TEST}:1 and ${CODE}:1`);
  });

  test('tells a new name and a new title from a new requirement', async () => {
    const p = committed();
    await p.run('rename', 'REQ-002', 'REQ-020');
    expect((await summaryOf(p.edit(KEYS, ': Heat', ': Warm'))).slice(2, 7)).toEqual([
      '### Renamed (1)',
      '- **REQ-020** Vent: was REQ-002',
      '### Reworded (1)',
      '- **REQ-001** Warm (reworded, code untouched)  ',
      '  <del>Heat</del><ins>Warm</ins> — The kiln SHALL …',
    ]);
  });

  test('says so when nothing changed, and is not read as requirements once it is saved', async () => {
    const p = committed();
    expect((await summaryOf(p)).at(-1)).toMatch(/^No requirement changed/);
    p.append(KEYS, '\n### REQ-003: Cool\n');
    const before = p.problems();
    await p.run('impact', '--since', 'HEAD', '--format', 'markdown', '--output', 'docs/requirements-2.md');
    expect(p.problems()).toEqual(before);
  });

  test('holds a business need too', async () => {
    expect(await summaryOf(layered().commit().edit(BRD, 'their own', 'any'))).toContain('### Reworded (1)');
  });
});

describe('a check --since', () => {
  const WRONG = '// Implements: REQ-008\n';
  const brought = async (p, ...args) =>
    (await p.json('--since', 'HEAD', ...args)).findings.map(({ rule, file }) => `${rule} ${file}`);

  test('leaves out old findings wherever their lines went, and counts them', async () => {
    const p = keyed().append(CODE, WRONG).commit();
    expect(await p.write(CODE, `\n\n${p.read(CODE)}`).run('--since', 'HEAD')).toMatchObject({
      code: 0,
      out: expect.stringMatching(/^No problems .*; left out 1 finding that HEAD already had\.\n$/m),
    });
    expect(await brought(p.append(CODE, `\n${WRONG}`))).toEqual([`unknown-id ${CODE}`]);
  });

  test('reports what a change breaks in files that it did not touch', async () => {
    const p = keyed().commit().edit(KEYS, '### REQ-002: Vent\n', '');
    expect(await brought(p)).toEqual([`unknown-id ${TEST}`, `unknown-id ${CODE}`]);
    expect((await p.json('--since', 'HEAD')).findings[0].message).toBe(
      `This change removed REQ-002 from ${KEYS}. Bring it back, or correct the tag.`,
    );
  });

  test('follows a file that moved, staged or not', async () => {
    const p = keyed().append(CODE, WRONG).commit();
    p.write('src/oven.ts', p.read(CODE)).remove(CODE);
    expect(await brought(p)).toEqual([]);
    p.append('src/oven.ts', '1;\n').git('add', '-A');
    expect([await brought(p), await brought(p, '--staged')]).toEqual([[], []]);
  });

  test("judges the commit's suspect links by the commit's own lock", async () => {
    const p = keyed();
    await p.run('drift', '--accept');
    p.edit(KEYS, 'SHALL heat', 'SHALL glow').commit();
    expect(await brought(p)).toEqual([]);
    await p.run('drift', '--accept');
    expect(await brought(p.edit(KEYS, 'SHALL glow', 'SHALL burn'))).toEqual([]);
    expect(await brought(p.edit(KEYS, 'SHALL vent', 'SHALL breathe'))).toEqual([
      `suspect-link ${TEST}`,
      `suspect-link ${CODE}`,
    ]);
  });

  test('at a commit with no requirements yet, every finding is new', async () => {
    const p = project({ 'a.txt': '' })
      .commit()
      .add({ [KEYS]: '### REQ-001: Heat\n', [CODE]: `// Implements: REQ-001\n${WRONG}` });
    expect(await brought(p)).toEqual([`unknown-id ${CODE}`]);
  });
});
