// Which citations are claims, and the rarer forms that they take.
import { describe, expect, test } from 'vitest';
import { COVERAGE, project } from '../helpers/project.js';

const IDS = ['REQ-1', 'REQ-2', 'REQ-3', 'REQ-4a', 'REQ-4b', 'REQ-4c'];
const DOCUMENT = {
  'docs/requirements.md': `# Requirements\n\n${IDS.map((id) => `- **${id}**: The gate must work.\n`).join('')}`,
};

async function credited(files) {
  const { requirements } = await project({ ...DOCUMENT, ...files })
    .config({ mentions: 'cover' })
    .json('coverage');
  return requirements
    .filter((each) => each.implementedBy.length + each.validatedBy.length > 0)
    .map(({ id }) => id)
    .join(' ');
}

const inComment = (words) => credited({ 'src/gate.ts': `${words.replace(/^/gm, '// ')}\nexport function gate() {}\n` });

// Validates: REQ.82.27.04
test.each([
  'No longer implements: REQ-1',
  'Does not implement REQ-1',
  "This doesn't yet cover requirement REQ-1.",
  'Untested requirements: REQ-1, REQ-2',
  'Remaining requirements: REQ-1',
  'Not covered here:\n- REQ-1: opening\n- REQ-2: closing',
  'Out of scope:\nREQ-1',
  'TODO: Implements: REQ-1',
  'TODO(ana): see to REQ-1',
  'The lock-out will land later, in REQ-1.',
  'Will be implemented in REQ-1',
  'Deferred to REQ-1',
  'Not implemented yet (REQ-1)',
  'REQ-1 and REQ-2 are not tested here.',
  'REQ-1: TODO',
  'Implements: REQ-1 (not yet)',
])('%j covers nothing', async (words) => expect(await inComment(words)).toBe(''));

test.each([
  ['Never logs a PIN (REQ-1)', 'REQ-1'],
  ['REQ-1: a used ticket is not accepted', 'REQ-1'],
  ['REQ-1: deferred loading of the map', 'REQ-1'],
  ['Rejects what is missing: REQ-1', 'REQ-1'],
  ['Old cards are not supported (REQ-1)', 'REQ-1'],
  ['Non-functional requirements: REQ-1', 'REQ-1'],
  ['TODO: tidy up. Implements: REQ-1', 'REQ-1'],
  ['Implements: REQ-1, REQ-2 (not yet)', 'REQ-1'],
  ['Implements: REQ-1, but not REQ-2', 'REQ-1'],
  ['Implements: REQ-1..REQ-3 except REQ-2', 'REQ-1 REQ-3'],
  ['Not covered:\n- REQ-1\n\nCovered:\n- REQ-2', 'REQ-2'],
  ['Implements: REQ-4a..REQ-4c', 'REQ-4a REQ-4b REQ-4c'],
  ['Implements: REQ-4a-c', 'REQ-4a REQ-4b REQ-4c'],
  ['Req: REQ-1', 'REQ-1'],
])('%j covers %s', async (words, ids) => expect(await inComment(words)).toBe(ids));

test('an ID that is gone may be said to be gone', () => {
  expect(project({ ...DOCUMENT, 'src/gate.ts': '// No longer implements: REQ-9\n' }).problems(COVERAGE)).toEqual([]);
});

test.each([
  ['gate.m', "% Implements: REQ-1\ny = x'; % Implements: REQ-2\n%{\nImplements: REQ-3\n%}\n", 'REQ-1 REQ-2 REQ-3'],
  ['gate.m', '#import <a.h>\nint y = x % 2; // Implements: REQ-1\n', 'REQ-1'],
  ['gate.tex', '% Implements: REQ-1\n50\\% of REQ-2 -- REQ-3\n', 'REQ-1'],
  ['gate.rs', '#[doc = "Implements: REQ-1"]\nfn a() { let b = "REQ-2"; }\n', 'REQ-1'],
  [
    'gate.robot',
    '*** Settings ***\nTest Tags    REQ-1\n\n*** Test Cases ***\nREQ-2 Opens\n    [Tags]    quick\n    ...    REQ-3\n    Scan    REQ-4a\n\nShuts\n    [Tags]    REQ-4b\n    Skip\n\n*** Keywords ***\nScan\n    [Tags]    REQ-4c\n',
    'REQ-1 REQ-2 REQ-3',
  ],
  [
    'gate.test.ts',
    "await check('REQ-1 opens', async () => {});\nload('REQ-2', () => {});\nlog('REQ-3 opens');\n",
    'REQ-1',
  ],
  ['gate.test.ts', "test('gate', async () => {\n  await test.step('opens (REQ-1)', async () => {});\n});\n", 'REQ-1'],
  [
    'gate.test.ts',
    "it.each([['REQ-1', 'REQ-2']])('%s: opens', () => {});\nit.each(['REQ-3'])('parses %s', () => {});\n",
    'REQ-1',
  ],
  [
    'gate.test.ts',
    "it.each([{ req: 'REQ-1', id: 'REQ-3' }, { name: 'REQ-2 shuts' }])('$name', () => {});\n",
    'REQ-1 REQ-2',
  ],
])('%s (%#) is read', async (name, text, ids) => expect(await credited({ [`src/${name}`]: text })).toBe(ids));

test('a tag is written into MATLAB as its own comment', async () => {
  const p = project({ ...DOCUMENT, 'src/gate.m': 'function gate()\nend\n' });
  await p.run('tag', 'REQ-1', 'src/gate.m');
  expect(p.read('src/gate.m')).toMatch(/^% Implements: REQ-1\n/);
});

describe('"Validates:" in source files', () => {
  const code = (count, body = 'export {};') =>
    project({
      ...DOCUMENT,
      ...Object.fromEntries(IDS.slice(0, count).map((id) => [`src/${id}.ts`, `// Validates: ${id}\n${body}\n`])),
    });

  test('implements where the team writes it throughout, and the first screen says so', async () => {
    expect(code(3).of('misplaced-tag')).toEqual([]);
    expect((await code(3).json('coverage')).requirements[0].implementedBy).toHaveLength(1);
    expect((await code(3).run()).out).toContain('"Validates:" counts as "Implements:"');
  });

  test('is a slip in a few files, and in tests that were not recognised', () => {
    expect(code(2).of('misplaced-tag')).toHaveLength(2);
    expect(code(3, "it('works', () => {});").of('misplaced-tag')).toHaveLength(3);
  });
});
