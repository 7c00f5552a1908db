// The language server: what it offers, and how it keeps its sessions in step with the editor and the disk.
import path from 'node:path';
import {
  CodeLensRefreshRequest,
  type Connection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  TextDocuments,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { SessionOptions } from '../session/session.js';
import { packageVersion } from '../support/package.js';
import { clientOf, offeredTo } from './capabilities.js';
import { serveCommands } from './commands.js';
import type { Context } from './context.js';
import { DiskWatch } from './disk-watch.js';
import { serveEdits } from './edits.js';
import { serveLenses } from './lenses.js';
import { Messenger } from './messenger.js';
import { serveNavigation } from './navigation.js';
import { Projects } from './projects.js';
import { fileOf, SOURCE } from './protocol.js';
import { Publisher } from './publisher.js';

const foldersOf = (named: readonly { uri: string }[]): string[] => named.flatMap(({ uri }) => fileOf(uri) ?? []);

/** Each of the three took the place of the next in some version of the protocol. */
function firstFolders({ workspaceFolders, rootUri, rootPath }: InitializeParams): string[] {
  if (workspaceFolders?.length) return foldersOf(workspaceFolders);
  if (rootUri) return foldersOf([{ uri: rootUri }]);
  return rootPath ? [path.resolve(rootPath)] : [];
}

/** What an editor cannot or will not do for us costs only a convenience. */
const ignore = (): void => undefined;

export function serve(connection: Connection, options: SessionOptions): void {
  const projects = new Projects(options);
  const messenger = new Messenger(connection);
  const context: Context = { connection, projects, messenger, client: clientOf({}), catchUp };
  const publisher = new Publisher(context, () => {
    if (context.client.refreshesLenses) connection.sendRequest(CodeLensRefreshRequest.type).catch(ignore);
  });
  function catchUp(): void {
    if (projects.look()) publisher.refresh();
    // A run that dies changes nothing on disk by dying, so this is asked at every look.
    for (const session of projects.sessions) messenger.unfinished(session);
  }
  const watch = new DiskWatch(catchUp);

  connection.onInitialize((params) => {
    context.client = clientOf(params.capabilities);
    projects.setFolders(firstFolders(params));
    return { capabilities: offeredTo(context.client), serverInfo: { name: SOURCE, version: packageVersion() } };
  });

  connection.onInitialized(() => {
    if (context.client.changesFolders)
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const kept = projects.folders.filter((folder) => !foldersOf(removed).includes(folder));
        projects.setFolders([...kept, ...foldersOf(added)]);
        publisher.refresh();
      });
    if (context.client.watchesFiles)
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] })
        .catch(ignore);
    publisher.refresh();
    watch.lookSoon();
  });

  connection.onShutdown(() => {
    watch.stop();
    publisher.stop();
  });

  connection.onDidChangeWatchedFiles(() => {
    // Only an event that has come shows that the editor's watcher works.
    watch.hasEvents = true;
    watch.lookSoon();
  });

  const documents = new TextDocuments(TextDocument);
  documents.onDidChangeContent(({ document }) => {
    projects.setOpen(document.uri, { text: document.getText(), version: document.version });
    publisher.refresh();
  });
  documents.onDidClose(({ document }) => {
    projects.setOpen(document.uri);
    // It may have been saved a moment ago.
    projects.look();
    publisher.refresh();
  });
  documents.onDidSave(() => watch.lookSoon());
  documents.listen(connection);

  serveNavigation(context);
  serveLenses(context);
  serveEdits(context);
  serveCommands(context);
  connection.listen();
}
