import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fixture, project } from '../helpers/project.js';
import { BRD, CODE, keyed, KEYS, layered, LAYERED, REQ, TASKS } from '../helpers/samples.js';

async function fixed(p, ...flags) {
  const { code, err } = await p.run('--fix', ...flags);
  expect(code, err).toBeLessThan(2);
  return p;
}

test('the faulty example is left with what only a person can settle', async () => {
  const p = await fixed(fixture('faulty'));
  expect(p.problems(/^not-/)).toEqual(['skipped-test loans.test.ts:7', 'unknown-id loans.ts:4']);
  expect(p.read('docs/12_IPLAN/IPLAN-01_loans.md')).toContain('@tasks: TASKS.01.18.01, TASKS.01.18.02');
});

describe('a missing tag', () => {
  const REQ_TAG = '@req: REQ.01.27.01, REQ.01.27.02';
  test.each([
    ['- **@req**: REQ.01.27.01', '- **@brd**: BRD.01.01.01\n- **@req**: REQ.01.27.01'],
    ['`@req: REQ.01.27.01`  ', '`@brd: BRD.01.01.01`  \n`@req: REQ.01.27.01`  '],
    ['From: @req: REQ.01.27.01', 'From: @brd: BRD.01.01.01 | @req: REQ.01.27.01'],
    ['@brd: null\n@req: REQ.01.27.01', '@brd: BRD.01.01.01\n@req: REQ.01.27.01'],
    ['| Tag |\n|---|\n| @req: REQ.01.27.01 |', '@brd: BRD.01.01.01\n\n| Tag |\n|---|\n| @req: REQ.01.27.01 |'],
  ])('goes beside %j in its style', async (before, after) => {
    const withTags = (tags) => LAYERED[TASKS].replace(`@brd: BRD.01.01.01\n${REQ_TAG}`, tags);
    expect((await fixed(layered().write(TASKS, withTags(before)))).read(TASKS)).toBe(withTags(after));
  });

  test('goes into a YAML map', async () => {
    const spec = 'docs/09_SPEC/SPEC-01_kiln.yaml';
    const p = await fixed(layered().write(spec, 'cumulative_tags:\n  req: ["REQ.01.27.01"]\n'));
    expect(p.read(spec)).toBe('cumulative_tags:\n  brd: [BRD.01.01.01]\n  req: ["REQ.01.27.01"]\n');
  });

  test("comes from the cited element's own tag before its document's", async () => {
    const p = layered()
      .append(BRD, '\n### BRD.01.01.02: Stay safe\n')
      .edit(REQ, '900 degrees.', '900 degrees.\n\n@brd: BRD.01.01.02');
    await fixed(p.edit(TASKS, `@brd: BRD.01.01.01\n${REQ_TAG}`, '@req: REQ.01.27.02'));
    expect(p.read(TASKS)).toContain('@brd: BRD.01.01.02\n@req');
  });

  test('and a missing section are both added', async () => {
    const p = await fixed(
      layered().write(TASKS, '# TASKS-01: Firing\n\n### TASKS.01.18.01: Wire\n\n@req: REQ.01.27.01'),
    );
    expect([p.problems(/not-refined/), p.read(TASKS)]).toEqual([
      [],
      expect.stringMatching(/\n\n## Traceability\n\n@brd: BRD.01.01.01\n\n?@req: REQ.01.27.01\n$/),
    ]);
  });
});

test.each([
  ['REQ-01:002', 'REQ.01.27.02'],
  ['REQ.1.27.2', 'REQ.01.27.02'],
  ['REQ.01.02', 'REQ.01.27.02'],
  ['REQ.01.27', 'REQ.01.27'],
  ['REQ.01.27.03', 'REQ.01.27.03'],
  ['TBD', 'TBD'],
])('the tag %s becomes %s', async (before, after) => {
  expect((await fixed(layered().edit(TASKS, 'REQ.01.27.02', before))).read(TASKS)).toContain(
    `REQ.01.27.01, ${after}\n`,
  );
});

test('a guess needs --unsafe-fixes', async () => {
  expect((await fixed(keyed().edit(CODE, 'REQ-002', 'REQ-020'), '--unsafe-fixes')).problems()).toEqual([]);
});

test('a new ID is not one that a dangling tag names', async () => {
  const p = await fixed(
    layered()
      .edit(TASKS, 'TASKS.01.18.01', 'TASKS.01.07.01')
      .append(CODE, '// Implements: TASKS.01.18.01, TASKS.01.07.01\n'),
    'docs',
  );
  expect(p.read(CODE)).toContain('TASKS.01.18.01, TASKS.01.18.02\n');
});

describe('a move', () => {
  const LOOSE = 'docs/07_REQ/REQ-01_firing.md';
  const loose = () =>
    layered()
      .remove('docs/07_REQ')
      .write(LOOSE, LAYERED[REQ].replace('../../', '../'))
      .edit(TASKS, 'REQ-01_firing/', '');

  test('takes reports along, and mends links from exempt files and from outside the named folder', async () => {
    const p = loose().add({
      'README.md': `[a](./${LOOSE}#traceability)`,
      'docs/07_REQ/REQ-00_index.md': '[a](REQ-01_firing.md)',
      'docs/07_REQ/REQ-01.R_review.md': '[a](REQ-01_firing.md)',
    });
    await fixed(p, 'docs');
    expect(p.contents()).toEqual({
      ...LAYERED,
      'README.md': `[a](./${REQ}#traceability)`,
      'docs/07_REQ/REQ-00_index.md': '[a](REQ-01_firing/REQ-01_firing.md)',
      'docs/07_REQ/REQ-01_firing/REQ-01.R_review.md': '[a](REQ-01_firing.md)',
    });
  });

  test('of a named file is followed by the report', async () => {
    expect(await loose().run(LOOSE, '--fix')).toMatchObject({ code: 0, out: expect.stringMatching(/^No problems/) });
  });

  test('of a folder takes all that is in it, and leaves no empty folder', async () => {
    const wrong = 'docs/11_TASKS/TASKS-02_firing';
    const p = layered()
      .remove('docs/11_TASKS')
      .add({ [`${wrong}/TASKS-01_firing.md`]: LAYERED[TASKS], [`${wrong}/img/a.png`]: '\0\x01' });
    await fixed(p);
    expect([p.contents(), p.has(wrong)]).toEqual([
      { ...LAYERED, 'docs/11_TASKS/TASKS-01_firing/img/a.png': '\0\x01' },
      false,
    ]);
  });

  test('never takes the place of another file', async () => {
    const p = loose().write(REQ, '@redirect\n');
    const before = p.contents();
    expect((await fixed(p)).contents()).toEqual(before);
  });

  test('is shown by --dry-run as a patch that git applies', async () => {
    const p = loose().commit();
    const before = p.contents();
    const { out, code } = await p.run('--fix', '--dry-run');
    expect([code, p.contents()]).toEqual([1, before]);
    execFileSync('git', ['apply'], { cwd: p.dir, input: out });
    expect(p.contents()).toEqual(LAYERED);
  });
});

test('links are mended only when one file can be meant', async () => {
  const p = keyed().add({ 'docs/a/one.md': '', 'docs/a/two.md': '', 'docs/b/two.md': '', 'README.md': '' });
  p.config({ docs: ['docs'] }).write(
    'docs/page.md',
    `[a](one.md#top) [b](two.md) [c](x/b/two.md) [d](x/README.md) [e](file://${p.path(KEYS)}) [f](C:/work/kiln/${CODE})`,
  );
  expect((await fixed(p, '--unsafe-fixes')).read('docs/page.md')).toBe(
    '[a](a/one.md#top) [b](two.md) [c](x/b/two.md) [d](x/README.md) [e](requirements.md) [f](../src/kiln.ts)',
  );
});

test('--fix-report writes the next report beside each changed document', async () => {
  const report = (number) => TASKS.replace(/[^/]+$/, `TASKS-01.F_fix_report_v00${number}.md`);
  const p = layered()
    .write(report(1), 'old')
    .edit(TASKS, '@brd: BRD.01.01.01\n', '')
    .append(TASKS, '[a](<gone|.md>)\n');
  await fixed(p, '--fix-report');
  expect(Object.keys(p.contents()).filter((file) => file.includes('.F_'))).toEqual([report(1), report(2)]);
  expect(p.read(report(2))).toMatch(/\| errors \| 2 \| 1 \|[^]*Add @brd: BRD.01.01.01[^]*## Left[^]*gone\\\|.md/);
});

// Validates: REQ.85.27.02
test('mixed line ends, a code page and the mode all stay', async () => {
  const bytes = (tags) =>
    Buffer.from(
      `# TASKS-01: Caf\xe9 \x81\r\n\n### TASKS.01.18.01: Wire\r\r## Traceability\r\n\r\n${tags}@req: REQ.01.27.01`,
      'latin1',
    );
  const p = layered().write(TASKS, bytes(''));
  fs.chmodSync(p.path(TASKS), 0o640);
  await fixed(p);
  expect([fs.readFileSync(p.path(TASKS)), fs.statSync(p.path(TASKS)).mode & 0o777]).toEqual([
    bytes('@brd: BRD.01.01.01\r\n'),
    0o640,
  ]);
});

test('nothing is written through a link that leaves the project', async () => {
  const outside = project({ 'page.md': '[a](Requirements.md)' });
  const p = keyed()
    .config({ docs: ['docs'] })
    .write('docs/other.md', '[a](Requirements.md)');
  fs.symlinkSync(outside.path('page.md'), p.path('docs/page.md'));
  const before = [p.contents(), outside.contents()];
  expect(await p.run('--fix')).toMatchObject({
    code: 2,
    err: expect.stringContaining('docs/page.md lies outside the project'),
  });
  expect([p.contents(), outside.contents()]).toEqual(before);
});
