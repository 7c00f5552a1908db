// Runs on Windows, in C:\kiln, where trace-lint is installed. D:\ is another drive. try-windows.mjs sets that up.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { beforeEach, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';

const CLI = 'C:\\kiln\\node_modules\\trace-lint\\dist\\cli.cjs';
const FAULTY = '// Implements: REQ-009\r\nexport const vent = 1;\r\n';
const FILES = {
  'trace-lint.config.json': '{ "needs": ["code"] }\r\n',
  'docs\\requirements.md': '# Kiln\r\n\r\n### REQ-001: Heat\r\n\r\nThe kiln SHALL heat.\r\n',
  'src\\heat.ts': '// Implements: REQ-001\r\nexport const heat = 1;\r\n',
  'src\\vent.ts': FAULTY,
};

beforeEach(() => {
  for (const [file, text] of Object.entries(FILES)) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
});

const traceLint = (args, cwd) => spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: 'utf8' });

async function until(holds) {
  for (let waited = 0; !holds(); waited += 100) {
    assert(waited < 60_000, `Never held: ${holds}`);
    await sleep(100);
  }
}

test('a check finds the fault, however its paths are typed', () => {
  const runs = [[[]], [['docs', 'src']], [['Src\\VENT.ts']], [['DOCS', 'SRC']], [['SRC\\*.ts']], [[], 'c:\\KILN']];
  for (const [args, cwd] of runs) {
    const { status, stdout, stderr } = traceLint([...args, '--format', 'json'], cwd);
    assert.equal(status, 1, `${args}: ${stderr}`);
    assert.deepEqual(
      JSON.parse(stdout).findings.map(({ rule, file }) => `${rule} ${file}`),
      ['unknown-id src/vent.ts'],
    );
  }
});

test('edits keep the line ends', () => {
  assert.equal(traceLint(['rename', 'REQ-001', 'REQ-002']).status, 0);
  assert.equal(fs.readFileSync('src\\heat.ts', 'utf8'), FILES['src\\heat.ts'].replace('001', '002'));
  fs.writeFileSync('src\\vent.ts', 'export const vent = 1;\r\n');
  assert.equal(traceLint(['tag', 'REQ-002', 'SRC\\Vent.ts#vent']).status, 0);
  assert.equal(fs.readFileSync('src\\vent.ts', 'utf8'), FAULTY.replace('009', '002'));
});

test('the language server takes any spelling of a drive, and leaves other drives out', async (t) => {
  const server = spawn(process.execPath, [CLI, 'lsp', '--stdio']);
  t.after(() => server.kill());
  let received = '';
  server.stdout.on('data', (chunk) => (received += chunk));
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  const open = (uri, text) =>
    send({ method: 'textDocument/didOpen', params: { textDocument: { uri, text, version: 1, languageId: '' } } });
  const published = () =>
    received
      .split(/Content-Length: \d+\r\n\r\n/)
      .filter((body) => body.includes('publishDiagnostics') && body.endsWith('}}'))
      .map((body) => JSON.parse(body).params);
  const faultsInVent = () => published().findLast(({ uri }) => /vent\.ts$/i.test(uri))?.diagnostics.length;

  send({ id: 1, method: 'initialize', params: { processId: null, rootUri: 'file:///c%3A/kiln', capabilities: {} } });
  await until(() => received.includes('capabilities'));
  send({ method: 'initialized', params: {} });
  await until(() => faultsInVent() === 1);

  open('file:///d%3A/requirements.md', '### REQ-009: Vent\n\nThe kiln SHALL vent.\n');
  await sleep(3000);
  assert.equal(faultsInVent(), 1);

  open('file:///C:/kiln/SRC/vent.ts', FAULTY.replace('009', '001'));
  await until(() => faultsInVent() === 0);
  open('file:///c%3A/kiln/src/vent.ts', FAULTY + FAULTY);
  await until(() => faultsInVent() === 2);
});

test("the manual's MCP config starts the server", async (t) => {
  const manual = fs.readFileSync('node_modules\\trace-lint\\docs\\agents.md', 'utf8');
  const { command, args } = JSON.parse(/```json\n([^]*?)```/.exec(manual)[1]).mcpServers['trace-lint'];
  const server = spawn(command, args);
  t.after(() => server.kill());
  const params = { protocolVersion: '2025-06-18', capabilities: {}, clientInfo: { name: 'test', version: '1' } };
  server.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params })}\n`);
  const [answer] = await once(server.stdout, 'data');
  assert.equal(JSON.parse(answer).result.serverInfo.name, 'trace-lint');
});
