// The language server: what it offers, and how it keeps its sessions in step with the editor and the disk.
import {
  CodeActionKind,
  CodeLensRefreshRequest,
  type Connection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  type ServerCapabilities,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { SessionOptions } from '../session/session.js';
import { packageVersion } from '../support/package.js';
import type { Context } from './context.js';
import { DiskWatch } from './disk-watch.js';
import { serveEdits } from './edits.js';
import { serveLenses, SHOW_PLACES } from './lenses.js';
import { Messenger } from './messenger.js';
import { serveNavigation } from './navigation.js';
import { Projects } from './projects.js';
import { fileOf, SOURCE } from './protocol.js';
import { Publisher } from './publisher.js';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  completionProvider: { triggerCharacters: [' ', '-', '.'] },
  renameProvider: { prepareProvider: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix], resolveProvider: true },
  codeLensProvider: { resolveProvider: false },
  executeCommandProvider: { commands: [SHOW_PLACES] },
  workspaceSymbolProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

const foldersOf = (named: readonly { uri: string }[]): string[] => named.flatMap(({ uri }) => fileOf(uri) ?? []);

const firstFolders = ({ workspaceFolders, rootUri }: InitializeParams): string[] =>
  foldersOf(workspaceFolders?.length ? workspaceFolders : rootUri ? [{ uri: rootUri }] : []);

/** What an editor cannot or will not do for us costs only a convenience. */
const ignore = (): void => undefined;

export function serve(connection: Connection, options: SessionOptions): void {
  const projects = new Projects(options);
  const context: Context = { connection, projects, messenger: new Messenger(connection), client: {} };
  const publisher = new Publisher(connection, projects, context.messenger, () => {
    if (context.client.workspace?.codeLens?.refreshSupport)
      connection.sendRequest(CodeLensRefreshRequest.type).catch(ignore);
  });
  const catchUp = (): void => {
    if (projects.look()) publisher.refresh();
  };
  const watch = new DiskWatch(catchUp);

  connection.onInitialize((params) => {
    context.client = params.capabilities;
    projects.setFolders(firstFolders(params));
    return { capabilities: CAPABILITIES, serverInfo: { name: SOURCE, version: packageVersion() } };
  });

  connection.onInitialized(() => {
    const { workspaceFolders, didChangeWatchedFiles } = context.client.workspace ?? {};
    if (workspaceFolders)
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const kept = projects.folders.filter((folder) => !foldersOf(removed).includes(folder));
        projects.setFolders([...kept, ...foldersOf(added)]);
        publisher.refresh();
      });
    if (didChangeWatchedFiles?.dynamicRegistration)
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] })
        .catch(ignore);
    publisher.refresh();
    watch.lookSoon();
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
  serveEdits(context, catchUp);
  connection.listen();
}
