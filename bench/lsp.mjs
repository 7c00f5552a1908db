// Times the language server as an editor would: node bench/lsp.mjs DOCUMENT SOURCE. Prints its medians as JSON.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { median } from './timing.mjs';

const here = (file) => path.join(import.meta.dirname, file);
const args = ['--expose-gc', '--require', here('held-memory.cjs'), here('../dist/cli.cjs'), 'lsp', '--stdio'];
const server = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit', 'ipc'] });
const connection = createProtocolConnection(server.stdout, server.stdin);
let onDiagnostics;
connection.onNotification('textDocument/publishDiagnostics', (params) => onDiagnostics?.(params));
connection.listen();

const [document, source] = process.argv
  .slice(2)
  .map((file) => ({ uri: pathToFileURL(file).href, text: readFileSync(file, 'utf8') }));
await connection.sendRequest('initialize', { processId: null, rootUri: pathToFileURL('.').href, capabilities: {} });
connection.sendNotification('initialized', {});
for (const file of [document, source])
  connection.sendNotification('textDocument/didOpen', { textDocument: { ...file, languageId: '', version: 0 } });

let version = 0;

/** Gives a file a new text, and waits until `shownIn` has a finding about `id`. */
function edit({ uri }, text, shownIn, id) {
  const shown = new Promise((resolve) => {
    onDiagnostics = (params) =>
      params.uri === shownIn.uri && params.diagnostics.some(({ message }) => message.includes(`${id} `)) && resolve();
  });
  connection.sendNotification('textDocument/didChange', {
    textDocument: { uri, version: ++version },
    contentChanges: [{ text }],
  });
  return shown;
}

const wrongTagIn = (file, comment) => (n) =>
  edit(file, `${file.text}\n${comment}Implements: REQ.01.27.9${n}\n`, file, `REQ.01.27.9${n}`);

/** One requirement after another loses its ID, which shows in the code that cites it. */
function dropDefinition(n) {
  const id = `REQ.01.27.0${1 + (n % 9)}`;
  return edit(document, document.text.replace(`### ${id}`, `### REQ.01.27.8${n}`), source, id);
}

const line = source.text.split('\n').findIndex((each) => each.includes('Implements'));
async function hover() {
  const answer = await connection.sendRequest('textDocument/hover', {
    textDocument: source,
    position: { line, character: 20 },
  });
  if (!answer.contents.value.includes('SHALL')) throw new Error('The hover lacks the requirement.');
}

/** The pauses vary, so that some edits come while the server is still checking the files that are not open. */
async function timed(action, before) {
  const times = [];
  for (let n = 0; n < 40; n++) {
    await setTimeout(20 + (n % 4) * 60);
    await before?.(n);
    const started = performance.now();
    await action(n);
    times.push(performance.now() - started);
  }
  return median(times.slice(10));
}

const heldMemory = () => new Promise((resolve) => server.once('message', resolve).send('measure'));

const times = {
  'a source file': await timed(wrongTagIn(source, '// ')),
  'a document': await timed(wrongTagIn(document, '')),
  'a hover after an edit': await timed(hover, wrongTagIn(source, '// ')),
  'a dropped ID, in another file': await timed(dropDefinition),
};

const kinds = [wrongTagIn(source, '// '), dropDefinition, wrongTagIn(document, ''), wrongTagIn(source, '// ')];
const memory = [await heldMemory()];
for (let n = 0; n < 1000; n++) await kinds[n % kinds.length](100 + n);
memory.push(await heldMemory());
console.log(JSON.stringify({ times, memory }));
server.kill();
