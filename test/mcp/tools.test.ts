import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { expect, test } from 'vitest';
import { mcpServer } from '../../src/mcp/server.js';
import { Session } from '../../src/session/session.js';
import { throughLink } from '../helpers/editor.js';
import { BIN, project } from '../helpers/project.js';
import { CODE, keyed, KEYS, layered, TEST } from '../helpers/samples.js';

/** Gives a function that calls a tool. An error's text opens with `!`. */
async function agentIn(p) {
  const [near, far] = InMemoryTransport.createLinkedPair();
  await mcpServer(new Session({ cwd: p.dir })).connect(far);
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(near);
  return async (name, input = {}) => {
    const { content, isError } = await client.callTool({ name, arguments: input });
    return `${isError ? '!' : ''}${content[0].text}`;
  };
}

test('check sees each edit at the next call, and lists errors first', async () => {
  const p = keyed();
  const call = await agentIn(p);
  expect(await call('check')).toMatch(/^No problems in 1 document/);
  p.edit(TEST, 'REQ-002', 'REQ-007');
  expect((await call('check')).split('\n')).toEqual([
    expect.stringMatching(/^1 error, 1 warning in/),
    `The project is ${p.dir}, and paths are from there.`,
    '',
    expect.stringMatching(/^src\/kiln.test.ts:4:15 {2}error {2}REQ-007 .* unknown-id$/),
    expect.stringMatching(/^docs\/requirements.md:7:5 {2}warning .* not-validated$/),
  ]);
  expect(await call('check', { errorsOnly: true })).not.toContain('not-validated');
  expect(await call('check', { paths: [p.path(CODE)] })).toMatch(/only findings in those paths.*\nNo problems/);
});

test.each([
  ['..', expect.stringMatching(/^!\.\. is outside the project\./)],
  ['node_modules/a.js', expect.stringMatching(/^!Nothing at node_modules\/a.js is read/)],
  ['src/gone.ts', expect.stringMatching(/^!Nothing at src\/gone.ts is read/)],
])('the path %s is refused, and not passed', async (path, answer) => {
  const call = await agentIn(keyed().write('node_modules/a.js', '// Implements: REQ-009\n'));
  expect([await call('check', { paths: [path] }), await call('coverage', { paths: [path] })]).toEqual([answer, answer]);
});

test('show gives the text and the tags to write, and a slip gets a hint', async () => {
  const call = await agentIn(keyed());
  expect(await call('show', { id: 'REQ-002' })).toMatch(
    /^REQ-002 {2}Vent\n.*covered\n[^]*SHALL vent[^]*Validates: REQ-002$/,
  );
  expect(await call('show', { id: 'REQ-020' })).toMatch(/^!REQ-020 is not defined\. Did you mean/);
});

test('search looks in the text', async () => {
  const call = await agentIn(layered());
  expect(await call('search', { query: '900 degrees' })).toMatch(/^Found 1 ID\.\n\nREQ.01.27.02 {2}Vent {2}docs.*:7$/);
  expect(await call('search', { query: 'glaze' })).toMatch(/^No ID/);
});

test('coverage lists what is lacking, unless more is asked for', async () => {
  const call = await agentIn(keyed().edit(TEST, '// Validates: REQ-002\n', ''));
  expect(await call('coverage')).toBe(
    '1 of 2 requirements covered (50%).\n\nREQ-002  untested  Vent  docs/requirements.md:7',
  );
  expect(await call('coverage', { status: 'all' })).toContain('REQ-001  covered');
});

test('impact follows the chain down to the tests', async () => {
  const call = await agentIn(layered());
  expect(await call('impact', { id: 'BRD.01.01.01' })).toMatch(
    /^1 ID: .*1 test file\.\n[^]*REQ.01.27.02[^]*kiln.test.ts:4/,
  );
});

test('a long answer comes in pages that together hold all of it', async () => {
  const ids = Array.from({ length: 120 }, (_, n) => `REQ-${n + 100}`);
  const p = keyed().config({ series: [{ family: 'REQ', in: KEYS }] });
  const call = await agentIn(p.append(CODE, ids.map((id) => `// Implements: ${id}\n\n`).join('')));
  const pages = await Promise.all([1, 2, 3, 4].map((page) => call('check', { page })));
  expect(pages[0]).toMatch(/^120 errors[^]*Page 1 of 3\. For more, call again with "page": 2\.$/);
  expect(pages.join('').match(/(?<=error {2})REQ-\d+/g)).toEqual(ids);
  expect(pages[3]).toMatch(/^!There is no page 4; the last is 3\./);
});

test('a text of one long line is paged too, and is whole', async () => {
  const call = await agentIn(keyed().append(KEYS, `\n${'é'.repeat(10_000)}\n`));
  const pages = [await call('show', { id: 'REQ-002' }), await call('show', { id: 'REQ-002', page: 2 })];
  expect([pages.every(({ length }) => length < 8500), pages.join('').match(/é/g).length]).toEqual([true, 10_000]);
});

test('a faulty config or an empty project is an error until it is mended, and nothing is written', async () => {
  const p = project({ 'trace-lint.config.json': '{ "doc": [] }' });
  const call = await agentIn(p);
  expect(await call('search', { query: 'a' })).toMatch(/^!trace-lint\.config\.json/);
  p.config({});
  expect(await call('search', { query: 'a' })).toMatch(/^!Nothing to check/);
  const before = p.write(KEYS, '# Kiln\n\n### REQ-001: Heat\n').contents();
  expect(await call('check')).toContain('No problems');
  expect(p.contents()).toEqual(before);
});

test('the command answers what it was sent before its input ended, and then ends', () => {
  const call = { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'check', arguments: {} } };
  const { status, stdout } = spawnSync(process.execPath, [BIN, 'mcp', keyed().dir], {
    input: `${JSON.stringify(call)}\n`,
    encoding: 'utf8',
  });
  expect([status, JSON.parse(stdout).result.content[0].text]).toEqual([0, expect.stringMatching(/^No problems/)]);
});

test("a rule's many warnings are one line, until that rule is asked for", async () => {
  const more = Array.from({ length: 30 }, (_, n) => `\n### REQ-${n + 100}: More\n`).join('');
  const call = await agentIn(
    keyed()
      .append(KEYS, more)
      .config({ needs: ['code', 'tests'] }),
  );
  expect((await call('check')).split('\n').slice(3)).toEqual(
    Array(2).fill(expect.stringMatching(/^not-\w+: 30 warnings.*call with "rule"/)),
  );
  expect((await call('check', { rule: 'not-validated' })).split('\n')).toHaveLength(33);
});

test('a misspelt argument or rule is refused', async () => {
  const call = await agentIn(keyed());
  expect([await call('check', { path: 'src' }), await call('check', { rule: 'unknown' })]).toEqual([
    expect.stringMatching(/^!.*path/s),
    expect.stringMatching(/^!unknown rule/),
  ]);
});

test('coverage of a source file is that of the requirements that it serves', async () => {
  const call = await agentIn(keyed().write('src/fan.ts', '// Implements: REQ-002\n'));
  expect(await call('coverage', { paths: ['src/fan.ts'], status: 'all' })).toMatch(
    /^1 of 1 requirement covered.*\n\nREQ-002/,
  );
});

test('a path is taken through any link to the project, or out of it', async () => {
  const [p, shared] = [keyed(), project({ 'fan.ts': '// Implements: REQ-009\n' })];
  fs.symlinkSync(shared.dir, p.path('lib'));
  const link = throughLink(p.dir);
  for (const call of [await agentIn(p), await agentIn(link)]) {
    for (const path of ['lib', link.path('lib/fan.ts'), shared.path('fan.ts')])
      expect(await call('check', { paths: [path] })).toContain('\nlib/fan.ts:1:16  error');
    for (const id of [link.path(CODE), p.path(CODE)])
      expect(await call('impact', { id })).toBe(await call('impact', { id: CODE }));
  }
});

test('every tool speaks first of an unfinished change, also beside an error, and leaves it', async () => {
  const p = keyed().write('.trace-lint-journal/manifest.json', '{}');
  const call = await agentIn(p);
  const inputs = { check: {}, coverage: {}, search: { query: 'vent' }, impact: { id: CODE }, show: { id: 'REQ-020' } };
  for (const [name, input] of Object.entries(inputs))
    expect(await call(name, input)).toMatch(/^!?\.trace-lint-journal shows an unfinished change/);
  p.remove('.trace-lint-journal');
  expect(await call('check')).toMatch(/^No problems/);
});

test('answers name the folder, and advise no flag', async () => {
  const fixable = layered().write('docs/07_REQ/REQ-02_fan.md', '# REQ-02: Fan\n\n@brd: BRD.01.01.01\n');
  expect((await fixable.run()).out).toContain('--fix mends');
  for (const p of [project({ 'notes.txt': 'Nothing.\n' }), fixable]) {
    const call = await agentIn(p);
    for (const answer of [await call('check'), await call('search', { query: 'glaze' })]) {
      expect(answer).toContain(`The project is ${p.dir},`);
      expect(answer).not.toMatch(/ --\w/);
    }
  }
});

test('an overlong argument is refused with the limit', async () => {
  expect(await (await agentIn(keyed()))('show', { id: 'R'.repeat(5000) })).toMatch(/^!.*4096/s);
});

test('an agent gets test results, its own change, the words that changed and proposals, and no command to accept', async () => {
  const p = layered();
  await p.run('drift', '--accept');
  p.commit().write(
    'junit.xml',
    `<testsuite><testcase classname="${TEST}" name="heats"><failure/></testcase></testsuite>`,
  );
  const call = await agentIn(p.edit('docs/07_REQ/REQ-01_firing/REQ-01_firing.md', '900', '950'));
  expect(await call('coverage', { junit: ['junit.xml'] })).toMatch(/REQ.01.27.01 +failing.*\n +failed: heats/);
  expect(await call('coverage', { junit: ['../junit.xml'] })).toMatch(/^!.*outside the project/);
  expect(await call('impact', { since: 'HEAD' })).toMatch(/Vent \(reworded, code untouched\)\n.*\{\+950\+\}/);
  const answers = [
    await call('show', { id: 'REQ.01.27.02' }),
    await call('check'),
    await call('coverage', { status: 'suspect' }),
  ];
  expect(answers[0]).toContain('[-900-]{+950+}');
  expect(answers[1]).toContain('only a person may accept it.  suspect-link');
  expect(answers.join()).not.toContain('--accept');
  p.edit(CODE, '// Implements: REQ.01.27.02\n', '');
  expect(await call('propose')).toMatch(/^1 missing tag[^]*1\. src\/kiln.ts#vent\n/);
  expect(await call('check', { errorsOnly: true })).not.toContain('unknown-id');
});
