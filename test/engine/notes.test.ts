import { describe, expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { CODE, found, PUMP, pump, series, srs, SRS, tags, TEST } from './own-scheme.js';

const notesOf = (p) => p.lint().summary.notes;

describe('tags of a family that nothing defines', () => {
  test('are a note, and no finding', async () => {
    const p = pump().write('src/http.ts', tags('Implements', 'RFC-7231', 'RFC-7232'));
    const note =
      '2 tags went unchecked, as no document that was read defines RFC IDs (such as RFC-7231 at src/http.ts:1)';
    expect(p.lint()).toMatchObject({ findings: [], summary: { notes: [note] } });
    expect(await p.run()).toMatchObject({ code: 0, out: expect.stringContaining(`Note: ${note}.\n`) });
  });

  test('are named by family, most first, and beyond three in one note', () => {
    const ids = [...series('AA-', 2), ...series('BB-', 3), ...series('CC-', 4), ...series('DD-', 5)];
    const notes = notesOf(pump().write('src/a.ts', tags('Implements', ...ids)));
    expect(notes.map((note) => note.replace(/ went.* defines| \(.*/g, ''))).toEqual([
      '5 tags DD IDs',
      '4 tags CC IDs',
      '3 tags BB IDs',
      'so did the tags of AA',
    ]);
  });

  test.each(['// Verifies SHA-256 sums.', '// Decodes UTF-8 (RFC-3629).'])('%s is prose', (comment) => {
    expect(pump().write('src/a.ts', `${comment}\n`).lint()).toMatchObject({ findings: [], summary: { notes: [] } });
  });

  test('name their home in a skipped folder', () => {
    const p = pump().add({
      '.notes/SRS.md': srs('VALVE-01', 'VALVE-02'),
      'src/valve.ts': tags('Implements', 'VALVE-01'),
    });
    expect(notesOf(p)).toEqual([
      '1 tag went unchecked, as no document that was read defines VALVE IDs (such as VALVE-01 at src/valve.ts:1, whose home .notes/SRS.md is in a skipped folder)',
    ]);
  });
});

describe('exit 2', () => {
  test.each([
    ['no document', {}],
    ['a page that defines nothing', { 'README.md': '# Pump\n\nIt moves water.\n' }],
    ['requirements that are archived', { 'archive/SRS.md': PUMP[SRS] }],
  ])('is for tags with %s', async (_, files) => {
    const { code, out, err } = await project({ [CODE]: PUMP[CODE], ...files }).run();
    expect([code, out]).toEqual([2, '']);
    expect(err).toContain('Nothing to check');
    expect(err).toContain('2 tags went unchecked, as no document that was read defines PUMP IDs');
    expect(err.includes('whose home archive/SRS.md is in a skipped folder')).toBe('archive/SRS.md' in files);
  });

  test('is not for requirements that no tag reaches yet', async () => {
    const p = project({ [SRS]: PUMP[SRS], [CODE]: tags('Implements', 'RFC-7231') });
    expect([(await p.run()).code, p.problems()]).toEqual([0, ['not-implemented SRS.md:3', 'not-implemented SRS.md:7']]);
  });
});

describe('an ID whose only home is skipped', () => {
  test.each(['docs/archive', '.drafts', 'fixtures'])('is said to stand in %s', (folder) => {
    const p = pump().write(`${folder}/SRS.md`, srs('PUMP-03', 'PUMP-04')).append(CODE, tags('Implements', 'PUMP-03'));
    expect(p.lint().findings).toMatchObject([
      {
        rule: 'unknown-id',
        severity: 'error',
        message: expect.stringContaining(`It stands in ${folder}/SRS.md, in a`),
      },
    ]);
  });

  test("is no fault in a test, if it is of the test's sample project", () => {
    const p = pump().write('testdata/SRS.md', srs('PUMP-03', 'PUMP-04'));
    expect(found(p.append(TEST, tags('Validates', 'PUMP-03', 'PUMP-09')))).toEqual([`error unknown-id ${TEST}:7`]);
  });
});

test.each([
  [
    'a spec that yields nothing',
    { '.kiro/specs/valves/requirements.md': '# Valves\n\nTo be written.\n' },
    ['no requirement was found in 1 spec: .kiro/specs/valves/requirements.md'],
  ],
  [
    'a fence that is never closed',
    { [SRS]: `${PUMP[SRS]}\n\`\`\`\nflow = 3\n\n### PUMP-03: Rest\n` },
    ['a code fence is never closed, so the rest of its file was read as code: docs/SRS.md:11'],
  ],
  ['such a fence in a page with no IDs', { 'docs/tour.md': '# Tour\n\n```\nnpm start\n' }, []],
  [
    'a notation that is not supported',
    { 'docs/valves.trlc': 'package Valves\n' },
    ['the TRLC notation is not supported, so its items in docs/valves.trlc were not read'],
  ],
  [
    'a glob that matches nothing',
    { 'trace-lint.config.json': '{ "requirements": ["docs/SRS.md", "wishes/*.md"] }' },
    ['the config\'s "wishes/*.md" matches no file that was read'],
  ],
  [
    'a decision that nobody wrote down',
    { 'docs/adr/ADR-001-seals.md': '# ADR-001: Seals\n', 'src/a.ts': '// Rubber (ADR-001), not steel (ADR-004).\n' },
    ['comments mention ADR-004, for which there is no document'],
  ],
])('the notes on %s', (_, files, notes) => {
  expect(notesOf(pump().add(files))).toEqual(notes);
});

test('a rule that cannot run is noted, unless the config does not need it', () => {
  const p = pump().remove(TEST);
  expect(notesOf(p)).toEqual(['not-validated did not run: no test file was read']);
  expect(notesOf(p.config({ needs: ['code'] }))).toEqual([]);
});
