import { describe, expect, test } from 'vitest';
import { found, pump, srs } from '../engine/own-scheme.js';
import { COVERAGE, project } from '../helpers/project.js';

const FAULT = '// Implements: PUMP-09\n';
const faultsIn = (p, options = {}) => p.of('unknown-id', options).map(({ file }) => file);

describe('in a git repository', () => {
  test('a tracked file is read although it is ignored, and its untracked neighbour is not', () => {
    const p = pump().add({ 'out/kept.ts': FAULT, 'src/kept.gen.ts': FAULT }).commit();
    p.add({ '.gitignore': 'out/\n*.gen.ts\n', 'out/built.ts': FAULT, 'src/built.gen.ts': FAULT });
    expect(faultsIn(p)).toEqual(['out/kept.ts', 'src/kept.gen.ts']);
  });

  test.each([
    ['.gitignore', (p) => p.write('.gitignore', 'scratch.ts\n')],
    ['an inner .gitignore', (p) => p.write('src/.gitignore', '/scratch.ts\n')],
    ['.git/info/exclude', (p) => p.write('.git/info/exclude', 'scratch.ts\n')],
    [
      'core.excludesFile',
      (p) => p.git('config', 'core.excludesFile', project({ ignore: 'scratch.ts\n' }).path('ignore')),
    ],
  ])('%s is honoured', async (_, ignore) => {
    const p = pump().commit().add({ 'src/scratch.ts': FAULT, 'src/untracked.ts': FAULT });
    ignore(p);
    expect(faultsIn(p)).toEqual(['src/untracked.ts']);
    expect((await p.run('--verbose')).err).toContain('Skipped src/scratch.ts: ignored by git\n');
  });

  test('a .gitignore above the project holds', () => {
    const p = project({ '.gitignore': 'scratch.ts\n', 'app/trace-lint.config.json': '{}' }).commit();
    p.add({ 'app/SRS.md': srs('PUMP-01', 'PUMP-02'), 'app/scratch.ts': FAULT, 'app/é b.ts': FAULT });
    expect(faultsIn(p, { cwd: p.path('app') })).toEqual(['é b.ts']);
  });

  test('an ignored folder is read when it is named', () => {
    const p = pump().write('.gitignore', 'out/\n').commit().write('out/a.ts', FAULT);
    expect([faultsIn(p), faultsIn(p, { paths: ['docs', 'out'] })]).toEqual([[], ['out/a.ts']]);
  });

  test('another worktree is not read, and a run inside it reads it alone', () => {
    const p = pump().commit();
    p.git('worktree', 'add', '-q', '-b', 'trial', 'trees/trial');
    p.write('trees/trial/src/a.ts', FAULT);
    expect(p.lint()).toMatchObject({ findings: [], summary: { documents: 1, sourceFiles: 2 } });
    expect(found(p, { cwd: p.path('trees/trial') })).toEqual(['error unknown-id src/a.ts:1']);
  });

  test('a clone that the repository does not list is not read', () => {
    const p = pump().commit().write('borrowed/a.ts', FAULT);
    expect(faultsIn(p)).toEqual(['borrowed/a.ts']);
    p.git('init', '-q', 'borrowed');
    expect(faultsIn(p)).toEqual([]);
  });
});

describe('archives and backups', () => {
  test.each(['archive', '_archived', 'backups', 'backup-2031', 'docs_BACKUP_0412'])(
    '%s hides its documents, and not its code',
    (folder) => {
      const p = pump().add({ [`${folder}/SRS.md`]: srs('PUMP-01', 'PUMP-03'), [`${folder}/a.ts`]: FAULT });
      expect([found(p), p.lint().summary.definitions]).toEqual([[`error unknown-id ${folder}/a.ts:1`], 2]);
    },
  );

  test.each(['docs/backup-restore', 'docs/archiver', '.kiro/specs/backup', 'specs/004-archive'])(
    '%s is live',
    async (folder) => {
      const file = `${folder}/${folder.startsWith('specs') ? 'spec' : 'requirements'}.md`;
      const { definitions } = await pump().write(file, srs('FR-001', 'FR-002')).json('show');
      expect(definitions.filter((each) => each.file === file).map(({ id }) => id)).toEqual(['FR-001', 'FR-002']);
    },
  );

  test('an archive that is named is read', () => {
    const p = project({ 'archive/SRS.md': srs('PUMP-01', 'PUMP-02') });
    expect(p.lint({ paths: ['archive'] }).summary.definitions).toBe(2);
  });
});

test('testdata neither defines nor cites, at any depth', () => {
  const p = pump().add({ 'src/io/testdata/SRS.md': srs('PUMP-01', 'PUMP-03'), 'src/io/testdata/a.go': FAULT });
  expect(p.lint()).toMatchObject({ findings: [], summary: { definitions: 2, tags: 4 } });
});

describe('dot-folders', () => {
  test('tags in .github are checked, and cover', () => {
    const p = pump().add({
      'docs/SRS.md': srs('PUMP-01', 'PUMP-02', 'PUMP-03'),
      '.github/workflows/ci.yml': '# Implements: PUMP-03\n# Implements: PUMP-09\non: push\n',
    });
    expect(p.problems(/not-validated/)).toEqual(['unknown-id ci.yml:2']);
  });

  test.each(['specs', 'spec', 'requirements'])("a tool's %s are read, and nothing else of it", (name) => {
    const p = pump().add({
      [`.planner/${name}/valves/requirements.md`]: srs('VALVE-01', 'VALVE-02'),
      '.planner/hook.ts': FAULT,
      '.planner/cache/a.ts': FAULT,
      'src/valve.ts': '// Implements: VALVE-01, VALVE-07\n',
    });
    expect([p.problems(COVERAGE), p.lint().summary.definitions]).toEqual([['unknown-id valve.ts:1'], 4]);
  });
});

describe('a language that is not known', () => {
  test.each(['// TAG', '# TAG', '-- TAG', '; TAG', '/* TAG */'])('has its comment %s read', (comment) => {
    const p = pump().write('src/a.zork', `begin\n${comment.replace('TAG', 'Implements: PUMP-09')}\nend\n`);
    expect(p.problems()).toEqual(['unknown-id a.zork:2']);
  });

  test('has only its comments read', () => {
    expect(pump().write('src/a.zork', 'say "Implements: PUMP-09"\n').problems()).toEqual([]);
  });

  test('may be binary, which is no fault', () => {
    const bytes = Buffer.concat([Buffer.from([0, 1, 0, 0, 0xff, 10]), Buffer.from(FAULT)]);
    expect(pump().write('src/a.zork', bytes).problems()).toEqual([]);
  });
});

test('links are checked in a page that defines or cites, is named, or is under docs in the config', () => {
  const link = '\n[a](gone.md)\n';
  const p = pump().append('docs/SRS.md', link).write('docs/tour.md', `# Tour\n${link}`);
  const broken = (options) => p.of('broken-link', options).map(({ file }) => file);
  expect(broken({})).toEqual(['docs/SRS.md']);
  expect(broken({ paths: ['docs/tour.md'] })).toEqual(['docs/tour.md']);
  p.config({ docs: ['docs'] });
  expect(broken({})).toEqual(['docs/SRS.md', 'docs/tour.md']);
});
