// An editor's end of the built language server.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { BIN, temporaryFolder } from './project.js';

export const soon = (read) => expect.poll(read, { timeout: 20_000 });

/** The same project, as it is reached through a symbolic link. */
export function throughLink(folder) {
  const dir = path.join(temporaryFolder(), 'link');
  fs.symlinkSync(folder, dir);
  return { dir, path: (file) => path.join(dir, file) };
}

/** Starts a server on some projects. Paths are from the first, unless they are whole. */
export async function editor(projects, capabilities = {}) {
  const [first, ...others] = [projects].flat();
  const server = spawn(process.execPath, [BIN, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  onTestFinished(() => (connection.dispose(), void server.kill()));
  const [published, messages, log, buffers] = [new Map(), [], [], new Map()];
  connection.onNotification('textDocument/publishDiagnostics', (params) => published.set(params.uri, params));
  connection.onNotification('window/showMessage', ({ message }) => messages.push(message));
  connection.onNotification('window/logMessage', ({ message }) => log.push(message));
  connection.onRequest('client/registerCapability', () => null);
  const applied = [];
  connection.onRequest('workspace/applyEdit', ({ edit }) => (applied.push(edit), { applied: true }));
  connection.listen();

  const uri = (file) => pathToFileURL(file.startsWith('/') ? file : first.path(file)).href;
  const workspaceFolders = [first, ...others].map(({ dir }) => ({ uri: uri(dir), name: '' }));
  const { capabilities: offered } = await connection.sendRequest('initialize', {
    processId: null,
    rootUri: null,
    workspaceFolders,
    capabilities,
  });
  const tell = (method, params) => connection.sendNotification(method, params);
  const ask = (method, params) => connection.sendRequest(method, params);
  tell('initialized', {});

  let version = 0;
  const textAt = (address) => buffers.get(address) ?? fs.readFileSync(fileURLToPath(address), 'utf8');
  const documentAt = (address) => TextDocument.create(address, '', 0, textAt(address));
  return {
    server,
    offered,
    applied,
    published,
    uri,
    tell,
    ask,
    messages,
    log,
    /** Each diagnostic as `rule:line`. */
    marks: (file) =>
      (published.get(uri(file))?.diagnostics ?? []).map(({ code, range }) => `${code}:${range.start.line + 1}`),
    type(file, text) {
      const textDocument = { uri: uri(file), version: ++version };
      if (buffers.has(uri(file))) tell('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
      else tell('textDocument/didOpen', { textDocument: { ...textDocument, languageId: '', text } });
      buffers.set(uri(file), text);
    },
    close(file) {
      buffers.delete(uri(file));
      tell('textDocument/didClose', { textDocument: { uri: uri(file) } });
    },
    /** Asks about the place just inside the first `word` of a file. */
    at(method, file, word, more = {}) {
      const position = documentAt(uri(file)).positionAt(textAt(uri(file)).indexOf(word) + 1);
      const place = { textDocument: { uri: uri(file) }, position, range: { start: position, end: position } };
      return ask(`textDocument/${method}`, { ...place, ...more });
    },
    /** The texts that a workspace edit gives, by where each file ends up. */
    outcomeOf({ changes = {}, documentChanges = [] }) {
      const edits = [
        ...Object.entries(changes),
        ...documentChanges.filter(({ edits }) => edits).map((each) => [each.textDocument.uri, each.edits]),
      ];
      const texts = new Map(
        edits.map(([address, each]) => [address, TextDocument.applyEdits(documentAt(address), each)]),
      );
      for (const { oldUri, newUri } of documentChanges.filter(({ kind }) => kind === 'rename')) {
        texts.set(newUri, texts.get(oldUri) ?? textAt(oldUri));
        texts.delete(oldUri);
      }
      return Object.fromEntries(
        [...texts].map(([address, text]) => [fileURLToPath(address).slice(first.dir.length + 1), text]),
      );
    },
  };
}
