import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { CODE, keyed, KEYS, layered, REQ, TEST } from '../helpers/samples.js';

const MORE = 'docs/more.md';
const LIST = 'requirements.yaml';
const COOL = '### REQ-003: Cool\n\nThe kiln SHALL cool.\n';
const TEXTS = {
  [MORE]: `# More\n\n${COOL}`,
  [LIST]: 'requirements:\n  - id: REQ-004\n    title: Dry\n  - id: REQ-003\n    title: Cool\n',
};
const GARBAGE = Buffer.from([0, 1, 2, 0xff, 0, 0, 3]);
const LOCK = 'trace-lint.lock';
const BASELINE = 'trace-lint.baseline.json';

describe.each([
  ['an open fence', MORE, `# More\n\n\`\`\`\n\n${COOL}`, 'never closed'],
  ['a fence that the next one ends', MORE, `# More\n\n\`\`\`sh\n\n${COOL}\n\`\`\`sh\nls\n\`\`\`\n`, 'not closed'],
  ['a fence that turns the others round', MORE, `# More\n\n\`\`\`\n\n${COOL}\n\`\`\`\nls\n\`\`\`\n`, 'not closed'],
  ['an open comment', MORE, `# More\n\n<!-- later\n\n${COOL}`, 'never closed'],
  ['a comment that the next one ends', MORE, `# More\n\n<!-- later\n\n${COOL}\n<!-- end -->\n`, 'never closed'],
  ['an open HTML block', MORE, `# More\n\n<pre>\n\n${COOL}`, 'never closed'],
  ['broken front matter', MORE, `---\ntitle: [a\n---\n\n${COOL}`, 'front matter'],
  ['a binary document', MORE, GARBAGE, 'binary'],
  ['a binary list', LIST, GARBAGE, 'binary'],
  ['a list that is too large', LIST, '#'.repeat(17 << 20), 'larger than'],
  ['a list with a syntax error', LIST, TEXTS[LIST].replace('Dry', '"Dry'), 'not valid YAML'],
])('%s', (_, file, broken, cause) => {
  const whole = () => keyed().write(file, TEXTS[file]);
  const said = expect.stringMatching(new RegExp(`${file}:\\d+: .*${cause}`));

  // Validates: REQ.82.27.02
  test('fails the check, coverage --min and audit', async () => {
    const p = whole().write(file, broken).write('plan.md', '# Plan\n\n## Work\n\nREQ-001 and REQ-002\n');
    expect(p.of('unreadable-file')).toMatchObject([{ file, severity: 'error' }]);
    expect(await p.run('coverage', '--min', '10')).toMatchObject({ code: 1, err: said });
    expect(await p.run('audit', 'plan.md', '--against', KEYS, file)).toMatchObject({ code: 2, err: said });
  });

  test('takes nothing out of the lock', async () => {
    const p = whole().append(CODE, '// Implements: REQ-003\n');
    await p.run('drift', '--accept');
    const lock = p.read(LOCK);
    p.write(file, broken);
    expect((await p.run('drift', '--accept')).err).toEqual(said);
    expect(await p.run('drift', '--accept', 'REQ-003')).toMatchObject({ code: 2, err: said });
    expect(p.read(LOCK)).toBe(lock);
  });

  test('takes nothing out of the baseline', async () => {
    const p = whole().append(CODE, '// Implements: REQ-009\n');
    await p.run('--update-baseline');
    const { findings } = JSON.parse(p.read(BASELINE));
    expect((await p.write(file, broken).run('--update-baseline')).err).toEqual(said);
    expect(JSON.parse(p.read(BASELINE)).findings).toEqual(expect.arrayContaining(findings));
  });
});

test('an open fence that hides nothing shuts no gate', async () => {
  const p = keyed().append(KEYS, '\n```sh\nls\n').write('README.md', '# Kiln\n\n```\nSHA-256\n');
  expect(p.problems()).toEqual([]);
  expect((await p.run('coverage', '--min', '100')).code).toBe(0);
});

test('a broken list fails a run on one other file, and a commit message, whose IDs it leaves unjudged', async () => {
  const p = keyed().write(LIST, TEXTS[LIST].replace('Dry', '"Dry')).write('message', 'Heat (REQ-009)\n').commit();
  expect((await p.append(CODE, '// Implements: REQ-009\n').run(CODE)).code).toBe(1);
  expect(await p.run('commit-msg', 'message')).toMatchObject({ code: 2, err: expect.stringContaining(LIST) });
});

test('drift --merge cancels no task for a requirement that is only hidden', async () => {
  const p = layered();
  await p.run('drift', '--accept');
  const before = p.edit(REQ, '### REQ.01.27.02', '```\n\n### REQ.01.27.02').contents();
  expect((await p.run('drift', '--merge')).code).toBe(2);
  expect(p.contents()).toEqual(before);
});

describe('broken code', () => {
  test('keeps the hashes of what it cited', async () => {
    const p = keyed().remove(TEST);
    await p.run('drift', '--accept');
    const lock = p.read(LOCK);
    expect((await p.write(CODE, GARBAGE).run('drift', '--accept')).err).toContain(CODE);
    expect(p.read(LOCK)).toBe(lock);
  });

  test('hides no tag behind an open template, or in binary data', () => {
    const tag = '\n// Implements: REQ-009\n';
    expect(keyed().append(CODE, `const a = \`${tag}`).of('unknown-id')).toHaveLength(1);
    const p = keyed().write('src/a.ts', Buffer.concat([GARBAGE, Buffer.from(tag)]));
    expect(p.problems()).toEqual(['unreadable-file a.ts:1']);
  });

  test.each([
    ['a.py', 'x = """\n# Implements: REQ-009\n'],
    ['a.go', 'var x = `\n// Implements: REQ-009\n'],
    ['a.rs', 'let x = "\n// Implements: REQ-009\n'],
  ])('is reported where an open string in %s hides a tag', (name, text) => {
    expect(keyed().write(`src/${name}`, text).problems()).toEqual([`unreadable-file ${name}:1`]);
  });

  test('does not turn a skipped suite into coverage', async () => {
    const p = keyed();
    p.write(TEST, `describe.skip('kiln', () => {\n${p.read(TEST)}`);
    expect(await p.run('coverage', '--min', '100')).toMatchObject({ code: 1, err: expect.stringContaining(TEST) });
  });
});

test('a malformed item of another notation shuts coverage --min', async () => {
  const node = (header, id) => `${header}\nUID: ${id}\nSTATEMENT: It shall.\n\n`;
  const text = `[DOCUMENT]\nTITLE: Kiln\n\n${node('[REQUIREMENT]', 'K-1')}${node('[REQUIREMENT', 'K-2')}`;
  const { err } = await project({ 'docs/kiln.sdoc': text }).run('coverage', '--min', '1');
  expect(err).toContain('--min does not pass');
});

test.each(['trace-lint.config.json', 'src/trace-lint.config.json', LOCK, BASELINE])(
  '%s as a link that leads nowhere is an error',
  async (file) => {
    const p = keyed();
    fs.symlinkSync('gone', p.path(file));
    const refusal = { code: 2, err: `trace-lint: ${file}: it is a symbolic link that leads nowhere.\n` };
    expect(await p.run()).toMatchObject(refusal);
    expect(await p.commit().run('--staged')).toMatchObject(refusal);
  },
);

describe('an entry for a whole finding, from an older baseline,', () => {
  const baseline = (file, rule, ...subjects) =>
    JSON.stringify({ version: 1, findings: subjects.map((subject) => ({ file, rule, subject, count: 1 })) });

  test('hides it whichever tag comes first now', () => {
    const spec = '### Requirement 1: Door\n\n1. WHEN shut THEN it SHALL lock\n2. WHEN open THEN it SHALL beep\n';
    const p = project({
      '.kiro/specs/oven/requirements.md': spec,
      '.kiro/specs/kiln/requirements.md': spec,
      [CODE]: '// Requirement 1.1\nexport const a = 1;\n// Requirements: 1.2\nexport const b = 1;\n',
      [BASELINE]: baseline(CODE, 'ambiguous-id', '1.2'),
    });
    expect(p.of('ambiguous-id')).toEqual([]);
  });

  test('is not stale where several such findings are now one', () => {
    const ids = ['REQ-011', 'REQ-012', 'REQ-013', 'REQ-014'];
    const stating = (verb) => ids.map((id) => `### ${id}: ${verb}\n\nIt SHALL ${verb}.\n\n`).join('');
    const p = project({ 'docs/a-requirements.md': stating('heat'), 'docs/b-requirements.md': stating('glaze pots') });
    const [{ file }] = p.of('duplicate-id');
    expect(p.write(BASELINE, baseline(file, 'duplicate-id', ...ids)).lint().summary.baseline).toEqual({
      hidden: 1,
      stale: 0,
    });
  });
});

describe('with unstaged edits', () => {
  const FAULT = '// Implements: REQ-009\n';

  test('--staged judges the index, and names what it left out', async () => {
    const { summary } = await keyed().commit().append(CODE, FAULT).json('--staged');
    expect(summary).toMatchObject({ errors: 0, notes: [`the unstaged edits to ${CODE} were left out`] });
  });

  test('--tracked judges them, and no untracked file', async () => {
    const p = keyed().commit().write('src/new.ts', FAULT);
    expect((await p.run('--tracked')).code).toBe(0);
    expect(p.append(CODE, FAULT).problems(undefined, { tracked: true })).toEqual(['unknown-id kiln.ts:6']);
    p.git('add', CODE);
    expect((await p.write(MORE, COOL.replace('003', '009')).run('--tracked')).code).toBe(1);
    expect(p.remove(CODE).of('unknown-id', { tracked: true })).toEqual([]);
  });
});

test('coverage warns of a file only where a check would', async () => {
  const p = keyed().write('test/ranges.test.ts', "test('FR-1..FR-90000', () => {});\n");
  const { out, err } = await p.run('coverage');
  expect([p.problems(), out.includes('ranges'), err]).toEqual([[], false, '']);
});
