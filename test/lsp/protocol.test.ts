import { spawnSync } from 'node:child_process';
import { PassThrough } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { readFrames } from '../../src/lsp/frames.js';
import { editor, soon } from '../helpers/editor.js';
import { BIN } from '../helpers/project.js';
import { CODE, keyed, KEYS, layered, REQ } from '../helpers/samples.js';

const framed = (body) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
const call = (id, method, params) => framed(JSON.stringify({ jsonrpc: '2.0', id, method, params }));
const notice = (method, params) => call(undefined, method, params);
const START = call('start', 'initialize', { capabilities: {} });
const SEARCH = call('search', 'workspace/symbol', { query: 'vent' });
const STOP = call('stop', 'shutdown');

/** Sends all at once and ends the input. `codes` has each answer's error code, or 0, by its ID. */
function exchange(...frames) {
  const done = spawnSync(process.execPath, [BIN, 'lsp', '--stdio'], { input: frames.join(''), encoding: 'utf8' });
  const bodies = done.stdout.split(/Content-Length: \d+\r\n\r\n/).slice(1);
  const replies = bodies.map((body) => JSON.parse(body)).filter(({ method }) => !method);
  return { ...done, replies, codes: Object.fromEntries(replies.map(({ id, error }) => [id, error?.code ?? 0])) };
}

test('requests are served only between initialize and shutdown', () => {
  const again = call('again', 'initialize', { capabilities: {} });
  const faulty = call('faulty', 'initialize', {});
  const { codes } = exchange(call('early', 'shutdown'), faulty, START, again, SEARCH, STOP, call('late', 'shutdown'));
  expect(codes).toEqual({ early: -32002, faulty: -32602, start: 0, again: -32600, search: 0, stop: 0, late: -32600 });
});

test('a file that is opened before initialize is dropped, and rootPath names a folder', () => {
  const p = keyed();
  const textDocument = { uri: pathToFileURL(p.path(KEYS)).href, version: 1, text: '# A\n\n### REQ-007: Vent\n' };
  const start = call('start', 'initialize', { capabilities: {}, rootPath: p.dir });
  const { replies } = exchange(notice('textDocument/didOpen', { textDocument }), start, SEARCH);
  expect(replies[1].result.map(({ name }) => name)).toEqual(['REQ-002 Vent']);
});

test.each([
  ['shutdown and exit', 0, [START, STOP, notice('exit')]],
  ['shutdown and the end of input', 0, [START, STOP]],
  ['exit alone', 1, [START, notice('exit')]],
  ['exit after a refused shutdown', 1, [STOP, notice('exit')]],
  ['half a message', 1, [START, STOP.slice(0, -3)]],
])('after %s, the exit code is %i', (_, status, frames) => {
  expect(exchange(...frames).status).toBe(status);
});

const hoverAt = (position) => call(1, 'textDocument/hover', { textDocument: { uri: 'untitled:1' }, position });

test.each([
  ['a body that is not JSON', framed('{ "id": 1'), { null: -32700 }],
  ['a header with no length', 'Content-Type: text\r\n\r\n{}', { null: -32700 }],
  ['null', framed('null'), { null: -32600 }],
  ['a request with no method', call(1), { 1: -32600 }],
  ['a missing position', hoverAt(undefined), { 1: -32602 }],
  ['a negative position', hoverAt({ line: 0, character: -1 }), { 1: -32602 }],
  ['an overlong query', call(1, 'workspace/symbol', { query: 'x'.repeat(5000) }), { 1: -32602 }],
  ['a faulty notification', notice('$/cancelRequest'), {}],
])('%s is refused aloud, and the next is answered', (_, faulty, refused) => {
  const { codes, stderr } = exchange(START, faulty, SEARCH);
  expect(codes).toEqual({ start: 0, search: 0, ...refused });
  expect(stderr).toMatch(/^trace-lint: A message was refused\. .*\n$/);
});

test('an unknown command, or one with faulty arguments, is refused', () => {
  const run = (id, command) => call(id, 'workspace/executeCommand', { command, arguments: [1] });
  const { codes } = exchange(START, run(1, 'other'), run(2, 'trace-lint.showPlaces'));
  expect(codes).toEqual({ start: 0, 1: -32602, 2: -32602 });
});

test('messages may be cut at any byte', () => {
  const [input, bodies] = [new PassThrough(), []];
  readFrames(input, (body) => bodies.push(String(body)));
  for (const byte of Buffer.from(framed('"é"') + framed('{}'))) input.emit('data', Buffer.of(byte));
  expect(bodies).toEqual(['"é"', '{}']);
});

test('a position past the end of a line means that end', async () => {
  const e = await editor(keyed());
  const hover = (file, line, character) =>
    e.ask('textDocument/hover', { textDocument: { uri: e.uri(file) }, position: { line, character } });
  expect([await hover(KEYS, 1, 6), await hover(KEYS, 999, 0)]).toEqual([null, null]);
  expect((await hover(CODE, 0, 999)).contents.value).toMatch(/^REQ-001/);
  e.type(CODE, '// Implements: ve\nnext\n');
  const position = { line: 0, character: 999 };
  const { items } = await e.ask('textDocument/completion', { textDocument: { uri: e.uri(CODE) }, position });
  expect(items[0].textEdit.range.end).toEqual({ line: 0, character: 17 });
});

/** All that depends on a client's capabilities. */
async function servedTo(capabilities) {
  const e = await editor(keyed().append(KEYS, '\n### ~~REQ-003: Cool~~\n'), capabilities);
  e.type(CODE, '// Implements: REQ-02\n');
  await soon(() => e.marks(CODE)).toHaveLength(1);
  const [{ kind, tags }] = await e.ask('workspace/symbol', { query: 'cool' });
  const actions = await e.at('codeAction', CODE, 'Implements', { context: { diagnostics: [], only: [''] } });
  return {
    offered: [e.offered.renameProvider, e.offered.codeActionProvider],
    symbol: { kind, tags },
    preferred: actions.map(({ isPreferred }) => isPreferred),
    version: e.published.get(e.uri(CODE)).version,
    hover: (await e.at('hover', KEYS, 'REQ-001')).contents.kind,
  };
}

const LITERALS = { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } };

test('a client gets only what it says that it can take', async () => {
  const plain = { offered: [true, false], symbol: { kind: 14 }, preferred: [], hover: 'plaintext' };
  expect(await servedTo({})).toEqual(plain);
  const codeAction = { ...LITERALS, resolveSupport: { properties: ['edit'] } };
  expect(await servedTo({ textDocument: { codeAction, hover: { contentFormat: ['plaintext', 'markdown'] } } })).toEqual(
    {
      ...plain,
      offered: [true, { codeActionKinds: ['quickfix'], resolveProvider: false }],
      preferred: [undefined],
    },
  );
  const textDocument = {
    codeAction: { ...codeAction, dataSupport: true, isPreferredSupport: true },
    hover: { contentFormat: ['markdown'] },
    publishDiagnostics: { versionSupport: true },
    rename: { prepareSupport: true },
  };
  const symbol = { symbolKind: { valueSet: [20] }, tagSupport: { valueSet: [1] } };
  expect(await servedTo({ textDocument, workspace: { symbol } })).toEqual({
    offered: [{ prepareProvider: true }, { codeActionKinds: ['quickfix'], resolveProvider: true }],
    symbol: { kind: 20, tags: [1] },
    preferred: [false],
    version: 1,
    hover: 'markdown',
  });
});

test('a client without action literals gets a quick fix as a command', async () => {
  const e = await editor(keyed(), { workspace: { applyEdit: true } });
  e.type(CODE, '// Implements: REQ-02\n');
  const [command] = await e.at('codeAction', CODE, 'Implements', { context: { diagnostics: [] } });
  expect(e.offered.executeCommandProvider.commands).toContain(command.command);
  await e.ask('workspace/executeCommand', command);
  expect(e.applied.map(e.outcomeOf)).toEqual([{ [CODE]: '// Implements: REQ-002\n' }]);
});

test('a client that declines document changes is sent no moves', async () => {
  const workspaceEdit = { documentChanges: false, resourceOperations: ['rename'] };
  const e = await editor(layered(), { workspace: { workspaceEdit } });
  await expect(e.at('rename', REQ, 'REQ-01', { newName: 'REQ-07' })).rejects.toThrow('This moves files');
});
