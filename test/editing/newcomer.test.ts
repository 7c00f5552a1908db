import { expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { CODE, keyed, layered, REQ } from '../helpers/samples.js';

test('`check` is the check, unless a folder has that name', async () => {
  const p = keyed().append(CODE, '// Implements: REQ-009\n');
  expect(await p.run('check', '--quiet')).toEqual(await p.run('--quiet'));
  expect(await p.write('check/requirements.md', '### REQ-101: Tick\n').run('check')).toMatchObject({ code: 0 });
});

test('a whole chain of minimal documents has no finding', async () => {
  const p = project({ 'package.json': '{}' });
  for (const args of [
    ['BRD'],
    ['REQ', '--from', 'BRD-01'],
    ['TASKS', '--from', 'REQ-01'],
    ['IPLAN', '--from', 'TASKS-01'],
  ])
    expect(await p.run('new', args[0], 'Gift cards', '--minimal', ...args.slice(1))).toMatchObject({
      code: 0,
      err: '',
    });
  expect(p.problems()).toEqual([]);
  expect(p.read('docs/07_REQ/REQ-01_gift_cards/REQ-01_gift_cards.md')).toBe(
    '# REQ-01: Gift cards\n\n## REQ.01.27.01: Gift cards\n\nThe system SHALL [TBD].\n\n## Traceability\n\n@brd: BRD.01.01.01\n',
  );
});

test('a new document cites the live elements of the document that it is from, and nothing retired', async () => {
  const p = layered().edit(REQ, '## Traceability', '### REQ.01.27.03: Hum [Deprecated]\n\n## Traceability');
  await p.run('new', 'TASKS', 'Glaze', '--from', 'REQ-01');
  expect(p.read('docs/11_TASKS/TASKS-02_glaze/TASKS-02_glaze.md')).toContain('@req: REQ.01.27.01, REQ.01.27.02\n');
  expect(p.of('tag-notation')).toEqual([]);
  expect((await p.run('new', 'TASKS', 'Hum', '--from', 'REQ.01.27.03')).err).toContain('is retired');
});

const CLASS = "import a from 'a';\n\nexport class Kiln {\n  /** Opens it. */\n  open() {\n    return 1;\n  }\n}\n";

test.each([
  ['src/a.ts:6', CLASS, 4],
  ['src/a.ts:4:3', CLASS, 4],
  ['src/a.ts:2', CLASS, 3],
  ['src/a.py:3', 'import a\n\ndef heat():\n    """Heats."""\n    return 1\n', 3],
  ['src/a.py:4', 'import a\n\ndef heat():\n    """Heats."""\n    return 1\n', 3],
  ['src/a.sh:1', '#!/bin/sh\necho\n', 2],
  ['db/a.sql:3', 'select 1;\n\nselect 2;\n', 3],
])('a tag on %s goes above what holds that line', async (place, text, line) => {
  const file = place.replace(/:.*/, '');
  const p = keyed().write(file, text);
  expect(await p.run('tag', 'REQ-001', place)).toMatchObject({ code: 0, err: '' });
  expect(
    p
      .read(file)
      .split('\n')
      .findIndex((each) => each.includes('Implements: REQ-001')) + 1,
  ).toBe(line);
});

test.each([
  ['src/a.ts:99', CLASS, 'has no code at line 99'],
  ['src/a.ts:0', CLASS, 'has no code at line 0'],
  ['src/a.sh:3', 'set -e\necho a \\\n  b\n', 'continues the line above'],
  ['src/a.ts:3', 'let a;\nprint(`\nwords\n`);\n', 'would not be read'],
])('a tag on %s is refused', async (place, text, cause) => {
  const p = keyed().write(place.replace(/:.*/, ''), text);
  const before = p.contents();
  expect([await p.run('tag', 'REQ-001', place), p.contents()]).toMatchObject([
    { code: 2, err: expect.stringContaining(cause) },
    before,
  ]);
});

test('a test within a file of code validates', async () => {
  const p = keyed().write('src/a.rs', 'fn heat() {}\n\n#[cfg(test)]\nmod tests {\n    #[test]\n    fn heats() {}\n}\n');
  await p.run('tag', 'REQ-001', 'src/a.rs:6');
  await p.run('tag', 'REQ-001', 'src/a.rs:1');
  expect(p.read('src/a.rs').match(/\w+(?=: REQ-001)/g)).toEqual(['Implements', 'Validates']);
});

test.each([
  [2, 'So does 1 more tag in'],
  [17, 'So do 16 more tags in'],
])('%i ambiguous tags are told of in good English', (tags, words) => {
  const spec = '# A\n\n### Requirement 1\n\n1. It SHALL shut.\n';
  const p = project({
    '.kiro/specs/door/requirements.md': spec,
    '.kiro/specs/lid/requirements.md': spec,
    [CODE]: '// Requirements: 1.1\n\n'.repeat(tags),
  });
  expect(p.of('ambiguous-id')[0].message).toContain(words);
});

test('a first keyword tag says that a slip in a mention will go unchecked', async () => {
  const p = project({
    'docs/requirements.md': '### REQ-001: Heat\n\n### REQ-002: Vent\n',
    'src/a.ts': '// As REQ-020 asks.\nexport function heat() {}\n\nexport function vent() {}\n',
  });
  expect(p.of('unknown-id')).toHaveLength(1);
  expect((await p.run('tag', 'REQ-002', 'src/a.ts#vent')).err).toContain('are not checked (1 mention)');
});
