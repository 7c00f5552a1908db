import { describe, expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { keyed, KEYS, layered, REQ } from '../helpers/samples.js';

const commit = (p, message = 'work') => {
  p.git('add', '-A');
  p.git('commit', '-qm', message);
  return p;
};
const requirement = (id, title) => `\n### ${id}: ${title}\n\nThe kiln SHALL ${title.toLowerCase()}.\n`;

describe('new --in', () => {
  test.each([
    [
      'md',
      '## FR-09: Lid\n\nIt SHALL lock.\n\n## Notes\n',
      '## FR-09: Lid\n\nIt SHALL lock.\n\n## FR-10: A, b\n\n## Notes\n',
    ],
    ['md', '### FR-1 — Lid\n\nText.\n\n---\n', '### FR-1 — Lid\n\nText.\n\n---\n\n### FR-2 — A, b\n\n---\n'],
    [
      'md',
      '- [x] **FR-001** (Must): Lid\n  - more\n\nEnd.\n',
      '- [x] **FR-001** (Must): Lid\n  - more\n- [ ] **FR-002**: A, b\n\nEnd.\n',
    ],
    ['md', '**FR-1: Lid**\n', '**FR-1: Lid**\n\n**FR-2: A, b**\n'],
    [
      'md',
      '| ID | Prio | Requirement |\n|-|-|-|\n| `FR-AUTH-01` | M | It shall lock |',
      '| ID | Prio | Requirement |\n|-|-|-|\n| `FR-AUTH-01` | M | It shall lock |\n| `FR-AUTH-02` | | A, b |',
    ],
    ['csv', 'ID,Prio,Text\r\nFR-1,M,"It shall, yes"\r\n', 'ID,Prio,Text\r\nFR-1,M,"It shall, yes"\r\nFR-2,,"A, b"\r\n'],
    [
      'yaml',
      'requirements:\n  - id: FR-1\n    prio: M\n    title: It shall lock\n',
      'requirements:\n  - id: FR-1\n    prio: M\n    title: It shall lock\n  - id: FR-2\n    title: "A, b"\n',
    ],
    ['rst', 'FR-1: Lid\n---------\n\nText.\n', 'FR-1: Lid\n---------\n\nText.\n\nFR-2: A, b\n----------\n'],
    ['md', '# Requirements\n', '# Requirements\n\n### FR-001: A, b\n'],
  ])('follows its neighbour in %s (%#)', async (ending, text, expected) => {
    const file = `docs/requirements.${ending}`;
    const p = project({ [file]: text });
    const { err } = await p.run('new', 'FR', 'A, b', '--in', file);
    expect([p.read(file), err]).toEqual([expected, expect.stringContaining('There is no git history here')]);
  });

  test('numbers each spec by itself', async () => {
    const [one, two] = ['specs/001-lid/spec.md', 'specs/002-door/spec.md'];
    const p = project({
      [one]: '- **FR-001**: It MUST lock\n',
      [two]: '- **FR-001**: It MUST open\n- **FR-002**: It MUST shut\n',
    }).commit();
    expect((await p.run('new', 'FR', 'It MUST click', '--in', one)).out).toBe(`Added FR-002 at ${one}:2.\n`);
  });

  test("takes no number of another branch's new file, of the past, or of a stray tag; an example takes none", async () => {
    const p = keyed().write('docs/guide.md', '```\n### REQ-900: Example\n```\n').commit();
    p.git('checkout', '-qb', 'side');
    commit(p.write('docs/more-requirements.md', requirement('REQ-007', 'Glaze')));
    p.git('checkout', '-q', '-');
    p.write('src/stray.ts', '// Implements: REQ-008\n');
    expect(await p.run('new', 'REQ', 'Cool', '--in', KEYS)).toMatchObject({
      out: expect.stringContaining('REQ-009'),
      err: '',
    });
  });

  test('adds an element to a layered document, and makes no link suspect', async () => {
    const p = layered();
    await p.run('drift', '--accept');
    await p.run('new', 'REQ', 'Cool', '--in', 'REQ-01');
    expect([
      p.read(REQ).includes('degrees.\n\n### REQ.01.27.03: Cool\n\n## Traceability'),
      p.of('suspect-link'),
    ]).toEqual([true, []]);
  });

  test.each([
    ['docs/requirements.json', '[{"id": "FR-1", "text": "It shall lock"}]', 'JSON'],
    ['docs/requirements.md', '## FR-A-1: Lid\n\n## FR-B-1: Door\n', 'That file has FR-A and FR-B'],
  ])('refuses %s by name', async (file, text, cause) => {
    expect(await project({ [file]: text }).run('new', 'FR', 'X', '--in', file)).toMatchObject({
      code: 2,
      err: expect.stringContaining(cause),
    });
  });
});

describe('two branches take one number', () => {
  const MORE = 'docs/glaze-requirements.md';
  /** Ends on `side`, which has not been merged. */
  function branched(sideFile = MORE) {
    const p = keyed().commit();
    p.git('branch', '-M', 'main');
    p.git('branch', 'side');
    commit(p.append(KEYS, requirement('REQ-009', 'Cool')).write('src/cool.ts', '// Implements: REQ-009\n'));
    p.git('checkout', '-q', 'side');
    p.write(sideFile, (p.has(sideFile) ? p.read(sideFile) : '') + requirement('REQ-009', 'Glaze'));
    p.write('src/glaze.ts', '// Implements: REQ-001, REQ-009\n');
    return commit(p.write('src/glaze.test.ts', "test('REQ-009 glazes', () => {});\n"));
  }
  const idsIn = (p) =>
    ['src/cool.ts', 'src/glaze.ts', 'src/glaze.test.ts'].map((file) => /REQ-0\d\d(?![^]*REQ)/.exec(p.read(file))[0]);

  test('--since warns before the merge, and not of what both have alike', async () => {
    const p = branched();
    const collisions = async () =>
      (await p.json('--since', 'main...')).findings.filter(({ rule }) => rule === 'duplicate-id');
    expect(await collisions()).toMatchObject([
      {
        severity: 'warning',
        file: MORE,
        message: expect.stringContaining('main has meanwhile given REQ-009 to "Cool"'),
      },
    ]);
    p.edit(MORE, ': Glaze', ': Cool');
    expect(await collisions()).toEqual([]);
  });

  test.each([
    ['merge', '--no-edit'],
    ['rebase', '--quiet'],
  ])('after a %s, either is renumbered with its own tags', async (...command) => {
    for (const [at, expected] of [
      [`${MORE}:2`, ['REQ-009', 'REQ-010', 'REQ-010']],
      [`${KEYS}:${keyed().read(KEYS).split('\n').length + 1}`, ['REQ-010', 'REQ-009', 'REQ-009']],
    ]) {
      const p = branched();
      p.git(...command, 'main');
      const { code, err } = await p.run('rename', 'REQ-009', 'REQ-010', '--at', at);
      expect([code, err, idsIn(p), p.of('duplicate-id')]).toEqual([0, '', expected, []]);
    }
  });

  test('in one file, and in the middle of the merge, the two are told apart by their words', async () => {
    const p = branched(KEYS);
    expect(() => p.git('merge', 'main')).toThrow();
    p.write(KEYS, keyed().read(KEYS) + requirement('REQ-009', 'Cool') + requirement('REQ-009', 'Glaze'));
    await p.run('rename', 'REQ-009', 'REQ-010', '--at', `${KEYS}:${p.read(KEYS).split('\n').length - 3}`);
    expect([idsIn(p), p.read(KEYS).includes('REQ-009: Cool'), p.read(KEYS).includes('REQ-010: Glaze')]).toEqual([
      ['REQ-009', 'REQ-010', 'REQ-010'],
      true,
      true,
    ]);
  });

  test('a tag that was written after the merge, or with no git any tag, is listed and left', async () => {
    const p = branched();
    p.git('merge', '--no-edit', 'main');
    commit(p.write('src/late.ts', '// Implements: REQ-009\n'));
    expect((await p.run('rename', 'REQ-009', 'REQ-010', '--at', `${MORE}:2`, '--dry-run')).err).toMatch(
      /1 line that may mean either.*\n +src\/late.ts:1/,
    );
    const { out, err } = await p.remove('.git').run('rename', 'REQ-009', 'REQ-010', '--at', `${MORE}:2`);
    expect([idsIn(p), out, err]).toEqual([
      Array(3).fill('REQ-009'),
      expect.stringContaining('4 lines that'),
      expect.stringContaining('no git history'),
    ]);
    expect(p.read(MORE)).toContain('REQ-010: Glaze');
  });

  test('a layered document is renumbered with its folder and elements', async () => {
    const p = layered().commit();
    const add = (slug) =>
      commit(
        p.add({
          [`docs/07_REQ/REQ-02_${slug}/REQ-02_${slug}.md`]: `# REQ-02: ${slug}\n${requirement('REQ.02.27.01', slug)}\n## Traceability\n\n@brd: BRD.01.01.01\n`,
          [`src/${slug}.ts`]: '// Implements: REQ.02.27.01\n',
        }),
      );
    p.git('branch', 'side');
    add('cool');
    p.git('checkout', '-q', 'side');
    add('glaze').git('merge', '--no-edit', '-');
    const { err } = await p.run('rename', 'REQ-02', 'REQ-03', '--at', 'docs/07_REQ/REQ-02_glaze/REQ-02_glaze.md:1');
    expect([err, p.read('src/glaze.ts'), p.has('docs/07_REQ/REQ-03_glaze/REQ-03_glaze.md')]).toEqual([
      '',
      '// Implements: REQ.03.27.01\n',
      true,
    ]);
    expect(p.git('status', '--short')).not.toContain('cool');
  });

  test.each([
    [['REQ-009', 'REQ-010'], 'Say which to rename, as in --at'],
    [['REQ-009', 'REQ-010', '--at', `${KEYS}:1`], 'REQ-009 is not defined there'],
    [['REQ-001', 'REQ-010', '--at', `${KEYS}:3`], 'defined only once'],
    [['REQ-009', 'REQ-001', '--at', `${MORE}:2`], 'REQ-001 is taken'],
  ])('rename %j is refused', async (args, cause) => {
    const p = branched();
    p.git('merge', '--no-edit', 'main');
    expect([await p.run('rename', ...args), p.git('status', '--short')]).toMatchObject([
      { code: 2, err: expect.stringContaining(cause) },
      '',
    ]);
  });
});
