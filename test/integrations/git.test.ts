import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { commits } from '../helpers/git.js';
import { project } from '../helpers/project.js';
import { CODE, keyed, KEYED, KEYS } from '../helpers/samples.js';

const FAULT = '// Implements: REQ-009\n';

describe('--staged', () => {
  // Validates: REQ.83.27.03
  test('reads the index, and touches nothing', async () => {
    const p = keyed().commit().append(CODE, FAULT);
    p.git('add', '-A');
    p.write(CODE, KEYED[CODE]).write('docs/untracked.md', '### REQ-009: Cool\n');
    const before = p.contents();
    expect((await p.json('--staged')).findings).toMatchObject([{ rule: 'unknown-id', file: CODE }]);
    expect([p.contents(), p.git('stash', 'list')]).toEqual([before, '']);
  });

  test('sees a link whose target is not committed, and follows committed links', async () => {
    const p = keyed().append(KEYS, '\n[a](notes.md) [b](../linked/kiln.ts)\n');
    fs.symlinkSync('src', p.path('linked'));
    p.commit().write('docs/notes.md', '');
    expect((await p.json('--staged')).findings).toMatchObject([
      { rule: 'broken-link', message: expect.stringContaining('notes.md') },
    ]);
  });

  test('works in a project below the top of the repository', async () => {
    const files = { ...KEYED, [CODE]: KEYED[CODE] + FAULT, 'trace-lint.config.json': '{}' };
    const p = project(
      Object.fromEntries(Object.entries(files).map(([file, text]) => [`app é/${file}`, text])),
    ).commit();
    expect(p.lint({ cwd: p.path('app é'), staged: true }).findings).toMatchObject([{ file: CODE }]);
  });

  test('needs a repository', async () => {
    expect(await keyed().run('--staged')).toMatchObject({
      code: 2,
      err: expect.stringContaining('needs a git repository'),
    });
  });
});

describe('a file that is only intended to be added', () => {
  test.each(['sha1', 'sha256'])('is left out, and an empty one is not, with %s', async (format) => {
    const p = keyed();
    p.git('init', '-q', `--object-format=${format}`);
    p.append(KEYS, '\n[a](empty.md) [b](later.md) [c](gone.md)\n').write('docs/empty.md', '').git('add', '-A');
    p.write('docs/later.md', '# Later\n').write('docs/gone.md', '').git('add', '-N', 'docs');
    const { findings } = await p.remove('docs/gone.md').json('--staged');
    expect(findings.map(({ message }) => message.split(' ')[0])).toEqual(['docs/later.md', 'docs/gone.md']);
  });
});

describe('submodules', () => {
  const LOCAL = ['-c', 'protocol.file.allow=always'];
  const [COOL, INNER] = ['docs/inner/cool.md', 'docs/inner'];

  /** `docs` is a submodule, and holds another. */
  function nested() {
    const inner = project({ 'cool.md': '### REQ-009: Cool\n\nIt SHALL cool.\n' }).commit();
    const docs = project({ 'requirements.md': KEYED[KEYS] }).commit();
    docs.git(...LOCAL, 'submodule', 'add', '-q', inner.dir, 'inner');
    const p = keyed().remove('docs').append(CODE, FAULT).commit();
    p.git(...LOCAL, 'submodule', 'add', '-q', docs.commit().dir, 'docs');
    p.git(...LOCAL, 'submodule', 'update', '-q', '--init', '--recursive');
    return p.commit();
  }
  const errorsIn = async (p) =>
    (await p.json('--staged')).findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule);

  test('each is read at the commit that its parent lists', async () => {
    const p = nested().edit(COOL, 'REQ-009', 'REQ-008');
    for (const folder of [INNER, 'docs']) {
      p.git('-C', folder, 'commit', '-qam', 'renumber');
      expect(await errorsIn(p)).toEqual([]);
    }
    p.git('add', 'docs');
    expect(await errorsIn(p)).toEqual(['unknown-id']);
  });

  test("a hook reads them, though git's variables name the outer repository", async () => {
    const p = nested();
    await p.run('init', '--hook');
    expect(commits(p.append(CODE, '// Fine.\n'), '-a')).toBe(true);
    p.edit(COOL, 'REQ-009', 'REQ-008');
    for (const folder of [INNER, 'docs']) p.git('-C', folder, 'commit', '-qam', 'renumber');
    expect(commits(p, '-a')).toContain('REQ-009 is not defined');
  });

  test('--since reads one that has been removed since', async () => {
    const p = nested();
    p.git('rm', '-qf', 'docs');
    p.write(KEYS, KEYED[KEYS]).write(COOL, '### REQ-009: Cool\n\nIt SHALL freeze.\n');
    const { out, err } = await p.run('impact', '--since', 'HEAD');
    expect([out.includes('REQ-009'), out.includes('REQ-001'), err]).toEqual([true, false, '']);
  });

  test('one that was never checked out is said', async () => {
    const clone = project();
    clone.git('clone', '-q', nested().dir, '.');
    expect(await clone.run('--staged')).toMatchObject({ code: 2, err: expect.stringContaining('not read: docs;') });
    clone.git(...LOCAL, 'submodule', 'update', '-q', '--init');
    expect((await clone.json('--staged')).summary.notes).toContainEqual(expect.stringContaining(`not read: ${INNER};`));
    expect((await clone.run('impact', '--since', 'HEAD')).err).toContain(`not read: ${INNER};`);
  });

  test('one that lacks the commit is an error, unless it is ignored', async () => {
    const p = nested();
    p.git('-C', 'docs', 'update-index', '--cacheinfo', `160000,${'1'.repeat(40)},inner`);
    p.git('-C', 'docs', 'commit', '-qm', 'bump');
    p.git('commit', '-qam', 'bump');
    expect(await errorsIn(p)).toContain('unreadable-file');
    expect((await p.run('impact', '--since', 'HEAD')).err).toContain('lacks commit 111111111111');
    expect(await errorsIn(p.config({ ignore: [INNER] }))).toEqual(['unknown-id']);
  });
});

test.each([['--staged'], ['impact', '--since', 'HEAD'], ['init', '--hook']])(
  "%s shows git's own error",
  async (...args) => {
    const p = keyed().commit().append('.git/config', '[broken\n');
    expect(await p.run(...args)).toMatchObject({ code: 2, err: expect.stringContaining('bad config line') });
  },
);
