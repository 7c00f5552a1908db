import { expect, test } from 'vitest';
import { editor, soon } from '../helpers/editor.js';
import { project } from '../helpers/project.js';
import { CODE, keyed, KEYS, layered, REQ, TEST } from '../helpers/samples.js';

const MARKDOWN = { textDocument: { hover: { contentFormat: ['markdown'] } } };
const MOVES_FILES = { workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ['rename'] } } };
const ACTIONS = { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } };
const linesOf = (places) => places.map(({ uri, range }) => `${uri.replace(/.*\//, '')}:${range.start.line + 1}`);

test('a hover holds the text and the coverage', async () => {
  const e = await editor(keyed().edit(TEST, '// Validates: REQ-002\n', ''));
  const { contents, range } = await e.at('hover', CODE, 'REQ-002');
  expect(contents.value.split('\n').filter(Boolean)).toEqual([
    'REQ-002 · untested · docs/requirements.md:7',
    '### REQ-002: Vent',
    'The kiln SHALL vent.',
    '- Code: src/kiln.ts:4 (vent)',
    '- Tests: none',
  ]);
  expect([range.start, await e.at('hover', CODE, 'export')]).toEqual([{ line: 3, character: 15 }, null]);
});

test("in a hover, a document's markup stays text", async () => {
  const p = keyed()
    .append(KEYS, '\n```\n![a](https://example.com/a.png)\n```\n')
    .edit(TEST, "'vents'", "'[a](command:b)'");
  const { contents } = await (await editor(p, MARKDOWN)).at('hover', CODE, 'REQ-002');
  expect(contents.value).toMatch(/\n````text\n### REQ-002[^]*a\.png\)\n```\n````\n/);
  expect(contents.value).toContain(String.raw`\[a\](command:b)`);
});

test('an ambiguous number leads to each thing that it could mean', async () => {
  const spec = '# A\n\n### Requirement 1\n\n1. It SHALL shut.\n';
  const e = await editor(
    project({
      '.kiro/specs/door/requirements.md': spec,
      '.kiro/specs/lid/requirements.md': spec,
      [CODE]: '// Requirements: 1.1\n',
    }),
  );
  expect(linesOf(await e.at('definition', CODE, '1.1'))).toEqual(['requirements.md:5', 'requirements.md:5']);
  expect(await e.at('prepareRename', CODE, '1.1')).toBeNull();
});

test('references hold tags, mentions and the members of a range', async () => {
  const p = keyed()
    .append(KEYS, '\n### REQ-003: Cool\n')
    .add({ 'src/a.ts': '// Implements: REQ-001..003\n', 'src/b.ts': '// It waits, as REQ-002 asks.\n' });
  const places = await (await editor(p)).at('references', KEYS, 'REQ-002', { context: { includeDeclaration: true } });
  expect(linesOf(places)).toEqual(['requirements.md:7', 'a.ts:1', 'b.ts:1', 'kiln.test.ts:4', 'kiln.ts:4']);
});

test('a word of a title completes to its ID', async () => {
  const e = await editor(keyed());
  e.type(CODE, '// Implements: REQ-001, ve\n');
  const { items } = await e.ask('textDocument/completion', {
    textDocument: { uri: e.uri(CODE) },
    position: { line: 0, character: 26 },
  });
  expect(items.map(({ label }) => label)).toEqual(['REQ-002 Vent']);
  expect(e.outcomeOf({ changes: { [e.uri(CODE)]: [items[0].textEdit] } })).toEqual({
    [CODE]: '// Implements: REQ-001, REQ-002\n',
  });
});

test('a rename edits unsaved text and keeps line ends, and writes nothing', async () => {
  const p = keyed();
  p.write(TEST, p.read(TEST).replaceAll('\n', '\r\n'));
  const [before, e] = [p.contents(), await editor(p)];
  e.type(CODE, "// 😀 é\n// Implements: REQ-001, REQ-002\nlog('REQ-002');\n");
  expect(e.outcomeOf(await e.at('rename', CODE, 'REQ-002', { newName: 'REQ-020' }))).toEqual({
    [KEYS]: p.read(KEYS).replace('REQ-002', 'REQ-020'),
    [TEST]: p.read(TEST).replace('REQ-002', 'REQ-020'),
    [CODE]: "// 😀 é\n// Implements: REQ-001, REQ-020\nlog('REQ-002');\n",
  });
  await soon(() => e.messages).toEqual([expect.stringContaining('1 mention of the old ID stayed')]);
  expect(p.contents()).toEqual(before);
});

test('a rename to an ID that is taken is refused with the cause', async () => {
  const e = await editor(keyed());
  await expect(e.at('rename', CODE, 'REQ-002', { newName: 'REQ-001' })).rejects.toThrow(
    'REQ-001 is taken, at docs/requirements.md:3.',
  );
});

/** The files that a command changes, as it leaves them. */
async function changedBy(p, ...args) {
  const before = p.contents();
  await p.run(...args);
  return Object.fromEntries(Object.entries(p.contents()).filter(([file, text]) => before[file] !== text));
}

test("a document's rename moves its files and carries the lock, as the command does", async () => {
  const p = layered();
  await p.run('drift', '--accept');
  const rename = (e) => e.at('rename', REQ, 'REQ-01', { newName: 'REQ-07' });
  await expect(rename(await editor(p))).rejects.toThrow('This moves files');
  const e = await editor(p, MOVES_FILES);
  const outcome = e.outcomeOf(await rename(e));
  expect(Object.keys(outcome)).toEqual(
    expect.arrayContaining(['docs/07_REQ/REQ-07_firing/REQ-07_firing.md', 'trace-lint.lock']),
  );
  expect(outcome).toEqual(await changedBy(p, 'rename', 'REQ-01', 'REQ-07'));
});

test('a quick fix mends a slip', async () => {
  const e = await editor(keyed(), { textDocument: { codeAction: ACTIONS } });
  e.type(CODE, '// Implements: REQ-02\n');
  const [action, another] = await e.at('codeAction', CODE, 'Implements', { context: { diagnostics: [] } });
  expect([e.outcomeOf(action.edit), action.kind, another]).toEqual([
    { [CODE]: '// Implements: REQ-002\n' },
    'quickfix',
    undefined,
  ]);
});

test('a quick fix that moves a file is worked out when it is chosen', async () => {
  const loose = 'docs/07_REQ/REQ-02_glaze.md';
  const p = layered().write(
    loose,
    '# REQ-02: Glaze\n\n@brd: BRD.01.01.01\n\n[up](../01_BRD/BRD-01_kiln/BRD-01_kiln.md)\n',
  );
  const e = await editor(p, {
    ...MOVES_FILES,
    textDocument: { codeAction: { ...ACTIONS, dataSupport: true, resolveSupport: { properties: ['edit'] } } },
  });
  const actions = await e.at('codeAction', loose, 'REQ-02', { context: { diagnostics: [] } });
  const action = actions.find(({ diagnostics }) => diagnostics[0].code === 'nested-folder');
  expect(action.edit).toBeUndefined();
  const outcome = e.outcomeOf((await e.ask('codeAction/resolve', action)).edit);
  expect(outcome).toEqual({ 'docs/07_REQ/REQ-02_glaze/REQ-02_glaze.md': p.read(loose).replace('../', '../../') });
});

test('lenses give the state, code and tests of each requirement', async () => {
  const e = await editor(keyed().edit(TEST, '// Validates: REQ-002\n', ''));
  const lenses = await e.ask('textDocument/codeLens', { textDocument: { uri: e.uri(KEYS) } });
  expect(lenses.map(({ range, command }) => `${range.start.line + 1} ${command.title}`)).toEqual([
    ...['3 covered', '3 1 place in code', '3 1 test'],
    ...['7 untested', '7 1 place in code', '7 no test'],
  ]);
  await e.ask('workspace/executeCommand', lenses[0].command);
  await soon(() => e.messages).toEqual([expect.stringMatching(/kiln\.ts:1 and .*kiln\.test\.ts:1/)]);
});

test('workspace symbols come from every folder', async () => {
  const symbols = await (await editor([keyed(), layered()])).ask('workspace/symbol', { query: 'vent' });
  expect(symbols.map(({ name }) => name)).toEqual(['REQ-002 Vent', 'REQ.01.27.02 Vent']);
});
