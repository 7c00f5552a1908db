// Starts trace-lint's language server. All else is the server's work.
import * as vscode from 'vscode';
import { LanguageClient, type Location, type Position, TransportKind } from 'vscode-languageclient/node';
import { findServer } from './find-server.js';

const NAME = 'trace-lint';

let client: LanguageClient | undefined;

/** A code lens lists its places as references are listed. */
function showPlaces({ protocol2CodeConverter: convert }: LanguageClient, args: unknown[]): Thenable<unknown> {
  const [uri, position, places] = args as [string, Position, Location[]];
  const locations = places.map((place) => convert.asLocation(place));
  return vscode.commands.executeCommand(
    'editor.action.showReferences',
    convert.asUri(uri),
    convert.asPosition(position),
    locations,
  );
}

async function start(log: vscode.LogOutputChannel, wasAsked: boolean): Promise<void> {
  const folders = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath);
  const configured = vscode.workspace.getConfiguration(NAME).get<string>('path', '');
  const module = findServer(folders, configured, process.env.PATH ?? '');
  if (module === undefined) {
    const cause =
      configured === ''
        ? 'It is not installed here. Install it, and restart its server.'
        : `There is no trace-lint package at ${configured}.`;
    log.warn(cause);
    // Most workspaces have no use for trace-lint, and must not hear of it.
    const isExpected =
      wasAsked || configured !== '' || (await vscode.workspace.findFiles('trace-lint.config.json')).length > 0;
    if (isExpected) void vscode.window.showWarningMessage(`${NAME}: ${cause}`);
    return;
  }
  log.info(`Starting ${module}`);
  const started: LanguageClient = new LanguageClient(
    NAME,
    { module, args: ['lsp'], transport: TransportKind.stdio },
    {
      documentSelector: [{ scheme: 'file' }],
      outputChannel: log,
      middleware: { executeCommand: (_, args) => showPlaces(started, args) },
    },
  );
  client = started;
  await started.start();
}

export async function deactivate(): Promise<void> {
  const running = client;
  client = undefined;
  if (running?.isRunning()) await running.stop();
}

export async function activate({ subscriptions }: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel(NAME, { log: true });
  // One at a time, or two servers could be left running.
  let last = Promise.resolve();
  const restart = (wasAsked: boolean): Promise<void> =>
    (last = last
      .then(deactivate)
      .then(() => start(log, wasAsked))
      .catch((error: unknown) => log.error(String(error))));
  subscriptions.push(
    log,
    vscode.commands.registerCommand(`${NAME}.restart`, () => restart(true)),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration(NAME) && restart(false)),
    vscode.workspace.onDidChangeWorkspaceFolders(() => client ?? restart(false)),
  );
  await restart(false);
}
