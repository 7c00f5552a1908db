import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { TOOL_NAMES } from '../../src/mcp/server.js';
import { throughLink } from '../helpers/editor.js';
import { BIN } from '../helpers/project.js';
import { keyed } from '../helpers/samples.js';

const line = (message) => JSON.stringify({ jsonrpc: '2.0', ...message });
const call = (params) => line({ id: 1, method: 'tools/call', params });
const LONG = { text: 'x'.repeat(11 * 2 ** 20), id: 5 };

/** The last line has no line end. */
function exchange(lines, folder = keyed().dir) {
  const done = spawnSync(process.execPath, [BIN, 'mcp', folder], { input: lines.join('\n'), encoding: 'utf8' });
  const replies = done.stdout.trim().split('\n');
  return { ...done, replies: replies.map((each) => JSON.parse(each)) };
}

test.each([
  ['a line that is not JSON', '{ "id": 1', null, -32700],
  ['a batch', `[${line({ id: 1, method: 'ping' })}]`, null, -32600],
  ['a request with no method', line({ id: 1 }), 1, -32600],
  ['a long message with its ID first', line({ id: 'a', method: 'ping', params: LONG }), 'a', -32600],
  ['a long message with its ID last', line({ method: 'ping', params: LONG, id: 1 }), 1, -32600],
  ['a long message with no ID', line({ method: 'ping', params: LONG }), null, -32600],
  ['an unknown tool', call({ name: 'constructor' }), 1, -32602],
  ['a call with no name', call({}), 1, -32602],
  ['arguments that are no object', call({ name: 'check', arguments: [] }), 1, -32602],
  ['an empty initialize', line({ id: 1, method: 'initialize' }), 1, -32602],
])('%s is refused aloud, and the next is answered', (_, faulty, id, code) => {
  const { status, stderr, replies } = exchange([faulty, '\r', line({ id: 2, method: 'ping' })]);
  expect(replies).toMatchObject([
    { id, error: { code } },
    { id: 2, result: {} },
  ]);
  expect([status, stderr]).toEqual([0, `trace-lint: A message was refused. ${replies[0].error.message}\n`]);
});

test('the tools that are let through are those that are listed', () => {
  const [{ result }] = exchange([line({ id: 1, method: 'tools/list' })]).replies;
  expect(result.tools.map(({ name }) => name)).toEqual(TOOL_NAMES);
});

test('a link to a folder of a repository leads to that repository, and a call needs no arguments', () => {
  const p = keyed().commit();
  const [{ result }] = exchange([call({ name: 'check' })], throughLink(p.path('src')).dir).replies;
  expect(result.content[0].text.split('\n')).toEqual([
    expect.stringMatching(/^No problems in 1 document/),
    `The project is ${p.dir}, and paths are from there.`,
  ]);
});
