import { once } from 'node:events';
import { expect, test } from 'vitest';
import { editor, soon } from '../helpers/editor.js';
import { project } from '../helpers/project.js';
import { CODE, keyed, KEYS, TEST } from '../helpers/samples.js';

const WRONG = '// Implements: REQ-009\n';

// Validates: REQ.83.27.05
test('an unsaved edit shows in files that are not open, and goes when it is dropped', async () => {
  const p = keyed();
  const e = await editor(p);
  e.type(KEYS, p.read(KEYS).replace('REQ-002', 'REQ-012'));
  await soon(() => [e.marks(CODE), e.marks(TEST)]).toEqual([['unknown-id:4'], ['unknown-id:4']]);
  e.close(KEYS);
  await soon(() => [CODE, TEST, KEYS].flatMap(e.marks)).toEqual([]);
});

test('every kind of file that is read gets its findings', async () => {
  const files = {
    'tools/fire.py': '# Implements: REQ-009\n',
    'ci.yaml': '# Implements: REQ-009\n',
    'src/Kiln.java': WRONG,
    'src/kiln.feature': '# Validates: REQ-009\nFeature: Kiln\n',
  };
  const e = await editor(keyed().add(files));
  await soon(() => Object.keys(files).flatMap(e.marks)).toEqual(Array(4).fill('unknown-id:1'));
});

test('a switch of branch shows, with no event from the editor', async () => {
  const p = keyed().commit();
  p.git('checkout', '-qb', 'other');
  p.write('src/new.ts', WRONG).commit();
  const e = await editor(p);
  await soon(() => e.marks('src/new.ts')).toEqual(['unknown-id:1']);
  p.git('checkout', '-q', '-');
  await soon(() => e.marks('src/new.ts')).toEqual([]);
});

test('a faulty config is one message, and checking goes on once it is mended', async () => {
  const p = keyed().append(CODE, WRONG);
  const e = await editor(p, { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } });
  const configure = (text) => {
    p.write('trace-lint.config.json', text);
    e.tell('workspace/didChangeWatchedFiles', { changes: [{ uri: e.uri('trace-lint.config.json'), type: 2 }] });
  };
  await soon(() => e.marks(CODE)).toEqual(['unknown-id:6']);
  configure('{ "rulez": {} }');
  await soon(() => e.marks(CODE)).toEqual([]);
  e.type(CODE, WRONG);
  expect(await e.at('hover', TEST, 'REQ-001')).toBeNull();
  configure('{ "rules": { "not-implemented": "off" } }');
  await soon(() => e.marks(CODE)).toEqual(['unknown-id:1']);
  expect(e.messages).toEqual([expect.stringMatching(/is not checked\. trace-lint\.config\.json.*rulez/)]);
});

// Validates: REQ.82.27.01
test('an unreadable file is a finding, and the others are still checked', async () => {
  const e = await editor(
    keyed()
      .write('docs/srs.md', Buffer.from([0xff, 0xfe, 0, 0, 1]))
      .append(CODE, '// Implements: REQ-XXX\n'),
  );
  await soon(() => [e.marks('docs/srs.md'), e.marks(CODE).length]).toEqual([['unreadable-file:1'], 1]);
});

test('tags with no requirements are a message, and a folder with neither is only logged', async () => {
  const [tagged, plain] = [project({ [CODE]: '// Implements: KILN-01\n' }), project({ [CODE]: 'export {};\n' })];
  const e = await editor([tagged, plain]);
  await soon(() => e.log).toEqual([expect.stringContaining(`${plain.dir}: Nothing to check`)]);
  expect(e.messages).toEqual([expect.stringContaining(`${tagged.dir} is not checked. Nothing to check`)]);
});

test('each workspace folder is a project of its own, and folders come and go', async () => {
  const [first, second] = [
    keyed().append(KEYS, '\n### REQ-009: Cool\n').append(CODE, WRONG),
    keyed().append(CODE, WRONG),
  ];
  const e = await editor(first, { workspace: { workspaceFolders: true } });
  const folder = [{ uri: e.uri(second.dir), name: '' }];
  e.tell('workspace/didChangeWorkspaceFolders', { event: { added: folder, removed: [] } });
  await soon(() => [e.marks(CODE), e.marks(second.path(CODE))]).toEqual([[], ['unknown-id:6']]);
  e.tell('workspace/didChangeWorkspaceFolders', { event: { added: [], removed: folder } });
  await soon(() => e.marks(second.path(CODE))).toEqual([]);
});

test('a file outside the folders is checked in its repository, and what is no file is passed over', async () => {
  const [other, e] = [keyed().commit(), await editor(keyed())];
  e.tell('textDocument/didOpen', { textDocument: { uri: 'untitled:1', languageId: '', version: 1, text: WRONG } });
  e.type(other.path(CODE), WRONG);
  await soon(() => e.marks(other.path(CODE))).toEqual(['unknown-id:1']);
  expect([e.marks(other.path(KEYS)), e.messages]).toEqual([[], []]);
});

test('the baseline hides what it holds', async () => {
  const p = keyed().append(CODE, WRONG);
  await p.run('--update-baseline');
  const e = await editor(p);
  e.type(CODE, `// Implements: REQ-008\n\n${p.read(CODE)}`);
  await soon(() => e.marks(CODE)).toEqual(['unknown-id:1']);
});

test.each([
  [KEYS, 16],
  [CODE, 16],
  ['requirements.yaml', 4],
])('unsaved text in %s is held to the limit of %i MB, until it is short again', async (file, megabytes) => {
  const p = keyed().write('requirements.yaml', 'requirements:\n  - id: KLN_0001\n    title: The kiln shall cool\n');
  const e = await editor(p.append(CODE, '// Implements: KLN_0001\n').append(TEST, '// Validates: KLN_0001\n'));
  e.type(file, `${p.read(file)}# ${'x'.repeat(megabytes * 2 ** 20)}\n`);
  await soon(() => e.published.get(e.uri(file))?.diagnostics).toMatchObject([
    { code: 'unreadable-file', message: expect.stringContaining(`larger than ${megabytes} MB`) },
  ]);
  e.type(file, p.read(file));
  await soon(() => e.marks(file)).toEqual([]);
});

test('an unfinished change is one message, and stops a rename until it is settled', async () => {
  const p = keyed();
  const e = await editor(p);
  const rename = () => e.at('rename', CODE, 'REQ-002', { newName: 'REQ-020' });
  p.write('.trace-lint-journal/pid', String(process.pid));
  await soon(() => e.log).toEqual([expect.stringContaining(`Another trace-lint (process ${process.pid})`)]);
  p.write('.trace-lint-journal/pid', '0');
  await expect(rename()).rejects.toThrow('unfinished change');
  await expect(rename()).rejects.toThrow('unfinished change');
  expect(e.messages).toEqual([expect.stringContaining(`Run "trace-lint" in ${p.dir} to settle it`)]);
  await p.run();
  expect(Object.keys(e.outcomeOf(await rename()))).toHaveLength(3);
});

test('it ends when it is told to', async () => {
  const e = await editor(keyed());
  await e.ask('shutdown');
  e.tell('exit');
  expect(await once(e.server, 'exit')).toEqual([0, null]);
});
