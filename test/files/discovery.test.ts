import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { BRD, CODE, keyed, KEYED, KEYS, layered, TASKS } from '../helpers/samples.js';

const FAULT = '// Implements: REQ-009\n';

describe('what is read', () => {
  test.each(['node_modules', 'vendor', 'dist', 'fixtures', 'testdata', '.cache', 'out'])(
    '%s is skipped unless named',
    async (folder) => {
      const p = keyed().add({ '.gitignore': 'out/\n', [`${folder}/a.ts`]: FAULT });
      expect(p.problems()).toEqual([]);
      expect((await p.run('--verbose')).err).toContain(`Skipped ${folder}: `);
      expect(p.problems(undefined, { paths: ['docs', 'src', folder] })).toEqual(['unknown-id a.ts:1']);
    },
  );

  test('a .gitignore above a named folder holds, and an inner one can undo it', () => {
    const p = keyed().add({
      '.gitignore': '*.gen.ts\n',
      'src/a.gen.ts': FAULT,
      'src/kept/.gitignore': '!*.gen.ts\n',
      'src/kept/b.gen.ts': FAULT,
    });
    expect(p.problems(undefined, { paths: ['docs', 'src'] })).toEqual(['unknown-id b.gen.ts:1']);
  });

  test.each([
    'BRD-00_index.md',
    'BRD-MVP-TEMPLATE.md',
    'BRD-REF-01_words.md',
    // trace-lint-disable-next-line unknown-document -- data, though it opens the test's title
    'BRD-01.R_review.md',
    '../00_REF/BRD-02_old.md',
    '../templates/spec.md',
  ])('%s is exempt', (name) => {
    expect(layered().write(`docs/01_BRD/${name}`, '### REQ-009: A\n\n@brd: TBD [a](gone.md)\n').problems()).toEqual([]);
  });

  test('a requirement about templates is not a template', () => {
    expect(project({ 'docs/REQ/REQ-01_email_template.md': '### REQ.01.27.01: A\n' }).lint().summary.documents).toBe(1);
  });

  test('links are followed, each file counts once under its real name, and loops end', () => {
    const p = keyed().append(CODE, FAULT).write('outer/b.ts', FAULT);
    fs.symlinkSync('kiln.ts', p.path('src/alias.ts'));
    fs.symlinkSync('../outer', p.path('src/outer'));
    fs.symlinkSync('.', p.path('src/loop'));
    expect(p.problems(undefined, { paths: ['docs', 'src', './src/'] })).toEqual([
      'unknown-id kiln.ts:6',
      'unknown-id b.ts:1',
    ]);
  });

  test('a dead link to a document is an error', () => {
    const p = keyed();
    fs.symlinkSync('nowhere.md', p.path('docs/more.md'));
    expect(p.problems()).toEqual(['unreadable-file more.md:1']);
  });

  test('a project kept in a test folder still has code', () => {
    const p = project(Object.fromEntries(Object.entries(KEYED).map(([file, text]) => [`test/demo/${file}`, text])));
    expect(p.lint({ paths: ['test/demo'] })).toMatchObject({ findings: [], summary: { notes: [] } });
  });
});

describe('what is reported', () => {
  const faulty = () => layered().edit(TASKS, '@brd: BRD.01.01.01\n', '').append(CODE, '// Implements: REQ.01.27.09\n');

  test('files, globs and layer folders narrow the report', () => {
    const p = faulty();
    expect(p.problems(undefined, { paths: ['src/*.ts'] })).toEqual(['unknown-id kiln.ts:6']);
    expect(p.problems(undefined, { paths: ['docs/07_REQ'] })).toEqual([]);
    expect(p.problems(undefined, { paths: ['docs/11_TASKS'] })).toEqual([
      'missing-cumulative-tag TASKS-01_firing.md:5',
    ]);
  });

  test('from a folder inside the repository, the whole project is read and paths are relative', () => {
    const p = faulty().commit();
    expect(p.lint({ cwd: p.path('src') }).findings.map(({ file }) => file)).toEqual([`../${TASKS}`, 'kiln.ts']);
  });

  test('a project can be named from outside it', () => {
    const p = faulty();
    expect(p.lint({ cwd: project().dir, paths: [p.path('docs'), p.path('src')] }).findings).toHaveLength(2);
  });

  test('with docs and sources in the config, folders only narrow', () => {
    const p = faulty()
      .write('scripts/a.ts', '// Implements: REQ.01.27.08\n')
      .config({ docs: 'docs', sources: ['src/**/*.ts'] });
    expect(p.problems(undefined, { paths: ['src'] })).toEqual(['unknown-id kiln.ts:6']);
    expect(p.lint({ paths: ['scripts'] }).summary.notes).toEqual(['1 named path held nothing to check: scripts']);
  });

  test('a document that cannot be read is reported once, even outside the named files', () => {
    const p = layered().write(BRD, Buffer.from([0x23, 0, 0, 0xff, 1, 2]));
    expect(p.problems()).toEqual(['unreadable-file BRD-01_kiln.md:1']);
    expect(p.problems(undefined, { paths: [TASKS] })).toEqual(['unreadable-file BRD-01_kiln.md:1']);
  });
});

test.each([
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['a BOM', (text) => `\ufeff${text}`],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['UTF-16 with no BOM', (text) => Buffer.from(text, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text.replaceAll('–', '\x96'), 'latin1')],
])('a file saved with %s gives the same findings', (_, save) => {
  const p = keyed().append(CODE, '/* é */ // Implements: REQ–009\n').append(KEYS, '\né [a](gone.md)\n');
  const { findings } = p.lint();
  expect(findings.map(({ column }) => column)).toEqual([7, 24]);
  for (const file of [CODE, KEYS]) p.write(file, save(p.read(file)));
  expect(p.lint().findings).toEqual(findings);
});
