import { describe, expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { CODE, KEYED, keyed, KEYS, LAYERED, layered, REQ, TASKS } from '../helpers/samples.js';

async function renamed(p, ...args) {
  const { code, out, err } = await p.run('rename', ...args);
  expect(code, err).toBe(0);
  return { listed: out.match(/(?<=^ {2})[^\s:]+/gm) ?? [], err };
}

describe('of two specs that share an ID', () => {
  const [HEAT, VENT] = ['specs/001-heat/spec.md', 'specs/002-vent/spec.md'];
  const SPEC = '# Spec\n\n- **FR-001**: It MUST run.\n- **FR-002**: It MUST stop.\n- **FR-003**: It MUST log.\n\n';

  test.each([
    [HEAT, 'As FR-001 says.', 'As FR-009 says.'],
    [HEAT, 'As 002-vent/FR-001 says.', 'same'],
    [HEAT, 'As 002-vent FR-001 says.', 'same'],
    [HEAT, 'As FR-001 of spec 002 says.', 'same'],
    [HEAT, 'As specs/002-vent/spec.md#FR-001 says.', 'same'],
    [HEAT, 'As other-repo/FR-001 says.', 'listed'],
    [HEAT, 'Unlike 002-vent, where FR-001 is loose.', 'listed'],
    [VENT, 'As FR-001 says.', 'same'],
    [VENT, 'As 001-heat/FR-001 says.', 'As 001-heat/FR-009 says.'],
    [VENT, 'As FR-001 (001-heat) says.', 'As FR-009 (001-heat) says.'],
    [VENT, 'See 001-heat/FR-001..003.', 'See 001-heat/FR-009, 001-heat/FR-002, 001-heat/FR-003.'],
    ['README.md', 'As FR-001 says.', 'listed'],
  ])('in %s, "%s" becomes: %s', async (file, words, expected) => {
    const p = project({ [HEAT]: SPEC, [VENT]: SPEC, 'README.md': '' }).append(file, words);
    const { listed } = await renamed(p, '001-heat/FR-001', 'FR-009');
    expect(p.read(file).split('\n').at(-1)).toBe(expected.endsWith('.') ? expected : words);
    expect(listed).toEqual(expected === 'listed' ? [file] : []);
  });
});

test("a Kiro number in prose changes in its spec, or beside the spec's name", async () => {
  const spec = '# Spec\n\n### Requirement 1\n\n#### Acceptance Criteria\n\n1. It SHALL run\n2. It SHALL stop\n';
  const [heat, vent] = ['.kiro/specs/kiln-heat/design.md', '.kiro/specs/kiln-vent/design.md'];
  const p = project({
    '.kiro/specs/kiln-heat/requirements.md': spec,
    '.kiro/specs/kiln-vent/requirements.md': spec,
    [heat]: 'It meets Requirements 1.1 and 1.2 in 1.1 s, as Requirement 1 asks.\n\nSee AC 1.2.\n',
    [vent]: 'It meets Requirement 1.1.\n\nIt needs kiln-heat Requirement 1.2.\n',
    'README.md': 'The standard has a Requirement 1.1.\n',
  });
  expect((await renamed(p, 'kiln-heat/1', '5')).listed).toEqual([heat, 'README.md']);
  expect(p.read(heat)).toContain('Requirements 5.1 and 5.2 in 1.1 s, as Requirement 5 asks');
  expect(p.read(vent)).toBe('It meets Requirement 1.1.\n\nIt needs kiln-heat Requirement 5.2.\n');
});

test("a qualifier says which project's ID is meant", async () => {
  const own = (folder) => ({ [`${folder}/package.json`]: '{}', [`${folder}/${KEYS}`]: KEYED[KEYS] });
  const p = project({ ...own('east'), ...own('west'), 'east/notes.md': 'REQ-001 is like west/REQ-001.\n' });
  await renamed(p, 'west/REQ-001', 'REQ-009');
  expect(p.read('east/notes.md')).toBe('REQ-001 is like west/REQ-009.\n');
});

// Validates: REQ.85.27.04
test.each([true, false])('every text file is changed or listed (git: %s)', async (inGit) => {
  const changed = {
    'docs/flow.mmd': 'a[REQ-001]\n',
    'src/__snapshots__/kiln.test.ts.snap': 'exports[`REQ-001 1`] = `1`;\n',
  };
  const left = {
    '.notes/todo.md': 'REQ-001\n',
    'data.json': '{ "req_001": 1 }\n',
    'docs/archive/old.md': 'REQ-001\n',
    'docs/cli.md': '```bash\nkiln show REQ-001\nImplements: REQ-002/001\n```\n',
    'docs/paths.md': 'See REQ-001.png.\n',
    'docs/plan.md': '```python\nnode = Node("REQ-001")\n```\n',
    'src/data.test.ts': "// The sample has REQ-001 twice.\nexport const ids = ['REQ-001'];\n",
    'img/REQ-001.png': '\0\x01\xff',
  };
  const p = keyed().add({ ...changed, ...left, '.gitignore': 'out\n', 'out/a.txt': 'REQ-001' });
  const { listed } = await renamed(inGit ? p.commit() : p, 'REQ-001', 'REQ-009');
  expect([...new Set(listed)]).toEqual(Object.keys(left));
  for (const [file, text] of Object.entries(left)) expect(p.read(file)).toBe(text);
  for (const file of Object.keys(changed)) expect(p.read(file)).toContain('REQ-009');
});

test('paths follow a folder: in the config, in unread pages, and in links that were broken', async () => {
  const files = ['docs/07_REQ/REQ-01_firing/**', '**/REQ-01_firing.md'];
  const p = layered().config({ overrides: [{ files, rules: {} }] });
  p.write('.notes/a.md', `[a](../${REQ})`).append(REQ, '\n[a](gone.md)\n');
  expect((await renamed(p, 'REQ-01', 'REQ-07')).listed).toEqual([]);
  const moved = REQ.replaceAll('REQ-01', 'REQ-07');
  expect(p.read('trace-lint.config.json')).toContain(JSON.stringify(files).replaceAll('REQ-01', 'REQ-07'));
  expect([p.read('.notes/a.md'), p.read(moved)]).toEqual([`[a](../${moved})`, expect.stringContaining('[a](gone.md)')]);
});

test('a test file named after the ID moves, unless code names it', async () => {
  const p = keyed().add({
    'tests/test_req_001.py': '# Validates: REQ-001\ndef test_a(): pass\n',
    'tests/REQ-001.test.ts': '// Validates: REQ-001\ntest("a", () => {});\n',
    'run.sh': 'vitest tests/REQ-001.test.ts\n',
  });
  expect((await renamed(p, 'REQ-001', 'REQ-009')).listed).toEqual(['run.sh', 'tests/REQ-001.test.ts']);
  expect(p.has('tests/test_req_009.py')).toBe(true);
});

test('a dangling tag that the new ID captures is warned of', async () => {
  const p = keyed().append(CODE, '// Implements: REQ-001, REQ-009\n');
  expect((await renamed(p, 'REQ-001', 'REQ-009')).err).toMatch(/warning: 1 tag .*\n {2}src\/kiln.ts:6 {2}REQ-009\n$/);
  expect((await renamed(keyed(), 'REQ-001', 'REQ-009')).err).toBe('');
});

test('an ID with a slash of its own does not stop the rename of another', async () => {
  const spec = '# Glaze\n\n## Requirements\n\n### Requirement: Dip\n\nIt SHALL dip.\n';
  await renamed(keyed().write('openspec/specs/shop/glaze/spec.md', spec), 'REQ-001', 'REQ-009');
});

test("a link from the repository's top follows a document of a project below it", async () => {
  const p = project(Object.fromEntries(Object.entries(LAYERED).map(([file, text]) => [`app/${file}`, text])));
  p.write('app/trace-lint.config.json', '{}').append(`app/${TASKS}`, `\n[Firing](/app/${REQ})\n`).commit();
  expect(await p.run('rename', 'REQ-01', 'REQ-07', '--config', 'app/trace-lint.config.json')).toMatchObject({
    code: 0,
  });
  expect(p.read(`app/${TASKS}`)).toContain(`[Firing](/app/${REQ.replaceAll('REQ-01', 'REQ-07')})`);
});

test.each([
  ['docs/usage.md', 'Link it (e.g., `Validates: REQ-001`).\n'],
  ['docs/usage.md', 'Run it:\n\n  $ kiln link REQ-001\n'],
  ['src/grammar.ts', '// Reads such comments:\n//   # Implements: REQ-001\n'],
  ['src/graph.test.ts', "// -- REQ-001: a node with no tests\nconst node = { id: 'REQ-001' };\n"],
])('the example in %s is left and listed: %j', async (file, text) => {
  const p = keyed().write(file, text);
  const { out, err } = await p.run('rename', 'REQ-001', 'REQ-007');
  expect([p.read(file), p.read(CODE).includes('REQ-007')]).toEqual([text, true]);
  expect(out + err).toContain(file);
});

test('a rename after which a tag would fit two specs is refused, and nothing is written', async () => {
  const p = project({
    'specs/001-gas/spec.md': '# Spec\n\n- **FR-001**: It MUST heat.\n',
    'specs/002-wood/spec.md': '# Spec\n\n- **FR-005**: It MUST vent.\n',
    [CODE]: '// Implements: FR-001\n',
  });
  const before = p.contents();
  expect(await p.run('rename', '001-gas/FR-001', 'FR-005')).toMatchObject({
    code: 2,
    err: expect.stringContaining('some tags would no longer reach FR-005'),
  });
  expect(p.contents()).toEqual(before);
});
