// What a client has said that it can take, and so what it is offered.
import {
  type ClientCapabilities,
  CodeActionKind,
  MarkupKind,
  type ServerCapabilities,
  SymbolKind,
  SymbolTag,
  TextDocumentSyncKind,
} from 'vscode-languageserver';

export const SHOW_PLACES = 'trace-lint.showPlaces';
export const APPLY_FIX = 'trace-lint.applyFix';

export interface Client {
  hoverFormat: MarkupKind;
  preparesRename: boolean;
  /** A quick fix is an action with an edit; else a command, whose edit we ask the client to apply. */
  fixesAs: 'action' | 'command' | undefined;
  marksPreferredFix: boolean;
  resolvesFixes: boolean;
  takesDocumentChanges: boolean;
  movesFiles: boolean;
  takesDiagnosticVersions: boolean;
  symbolKind: SymbolKind;
  marksDeprecatedSymbols: boolean;
  showsDocuments: boolean;
  refreshesLenses: boolean;
  changesFolders: boolean;
  watchesFiles: boolean;
}

export function clientOf({ textDocument, workspace, window }: ClientCapabilities): Client {
  const { codeAction, hover, publishDiagnostics, rename } = textDocument ?? {};
  const { applyEdit, codeLens, didChangeWatchedFiles, symbol, workspaceEdit, workspaceFolders } = workspace ?? {};
  const { documentChanges, resourceOperations } = workspaceEdit ?? {};
  return {
    // The formats come in the order that the client prefers.
    hoverFormat: hover?.contentFormat?.find(MarkupKind.is) ?? MarkupKind.PlainText,
    preparesRename: Boolean(rename?.prepareSupport),
    fixesAs: codeAction?.codeActionLiteralSupport ? 'action' : applyEdit ? 'command' : undefined,
    marksPreferredFix: Boolean(codeAction?.isPreferredSupport),
    resolvesFixes: Boolean(codeAction?.dataSupport && codeAction.resolveSupport?.properties?.includes('edit')),
    takesDocumentChanges: Boolean(documentChanges),
    // A move can only stand among document changes, so a client that lists moves need not name those too.
    movesFiles: documentChanges !== false && Boolean(resourceOperations?.includes('rename')),
    takesDiagnosticVersions: Boolean(publishDiagnostics?.versionSupport),
    // A client that lists no kinds knows only those of the first protocol.
    symbolKind: symbol?.symbolKind?.valueSet?.includes(SymbolKind.Key) ? SymbolKind.Key : SymbolKind.Constant,
    marksDeprecatedSymbols: Boolean(symbol?.tagSupport?.valueSet?.includes(SymbolTag.Deprecated)),
    showsDocuments: Boolean(window?.showDocument?.support),
    refreshesLenses: Boolean(codeLens?.refreshSupport),
    changesFolders: Boolean(workspaceFolders),
    watchesFiles: Boolean(didChangeWatchedFiles?.dynamicRegistration),
  };
}

export function offeredTo({ preparesRename, fixesAs, resolvesFixes }: Client): ServerCapabilities {
  const actions = { codeActionKinds: [CodeActionKind.QuickFix], resolveProvider: resolvesFixes };
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    completionProvider: { triggerCharacters: [' ', '-', '.'] },
    renameProvider: preparesRename ? { prepareProvider: true } : true,
    codeActionProvider: fixesAs === 'action' ? actions : fixesAs === 'command',
    codeLensProvider: { resolveProvider: false },
    executeCommandProvider: { commands: fixesAs === 'command' ? [SHOW_PLACES, APPLY_FIX] : [SHOW_PLACES] },
    workspaceSymbolProvider: true,
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}
