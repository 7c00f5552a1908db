// Rename and quick fixes.
import {
  type CodeAction,
  CodeActionKind,
  type Command,
  LSPErrorCodes,
  MessageType,
  type Range,
  ResponseError,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { TraceLintError } from '../model/errors.js';
import type { DiagnosticView } from '../session/findings.js';
import type { PlanRequest } from '../session/session.js';
import { APPLY_FIX } from './capabilities.js';
import { askAbout, type Context, ifOpen } from './context.js';
import type { DeferredFix } from './params.js';
import { positionOf, toDiagnostic, toRange } from './protocol.js';
import { toWorkspaceEdit } from './workspace-edit.js';

/** A refusal reaches the user as the request's error. */
function orRefusal<T>(work: () => T): T | ResponseError<void> {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TraceLintError)) throw error;
    return new ResponseError(LSPErrorCodes.RequestFailed, error.message.replace(/ Nothing was written\.$/, ''));
  }
}

/** Nothing, for a file outside every project. */
function planned(
  context: Context,
  uri: string,
  requestFor: (path: string) => PlanRequest,
  isWanted: boolean,
): WorkspaceEdit | undefined {
  const file = context.projects.at(uri);
  if (!file) return undefined;
  const plan = file.session.plan(requestFor(file.path));
  const edit = toWorkspaceEdit(context, file.session, plan);
  if (isWanted) for (const remark of plan.remarks) context.messenger.show(MessageType.Warning, remark);
  return edit;
}

const plannedFix = (context: Context, { uri, finding }: DeferredFix, isWanted: boolean): WorkspaceEdit | undefined =>
  planned(context, uri, (path) => ({ kind: 'fix', path, finding }), isWanted);

/** For a client that takes a quick fix only as a command. */
export async function applyFix(context: Context, fix: DeferredFix): Promise<ResponseError<void> | undefined> {
  context.catchUp();
  const edit = orRefusal(() => plannedFix(context, fix, true));
  if (!edit || edit instanceof ResponseError) return edit;
  const { applied, failureReason = 'The editor did not apply the fix.' } =
    await context.connection.workspace.applyEdit(edit);
  return applied ? undefined : new ResponseError(LSPErrorCodes.RequestFailed, failureReason);
}

function quickFix(context: Context, uri: string, found: DiagnosticView): CodeAction | Command | undefined {
  const { fix, rule, line, column, subject } = found;
  const { fixesAs, marksPreferredFix, resolvesFixes } = context.client;
  if (!fix || !fixesAs) return undefined;
  const data: DeferredFix = { uri, finding: { rule, line, column, subject } };
  if (fixesAs === 'command') return { title: fix.title, command: APPLY_FIX, arguments: [data] };
  const action = {
    title: fix.title,
    kind: CodeActionKind.QuickFix,
    diagnostics: [toDiagnostic(found)],
    isPreferred: marksPreferredFix ? !fix.unsafe : undefined,
  };
  // A fix that reaches other files takes long to work out, and most that are offered are never chosen.
  if (!fix.edits && resolvesFixes) return { ...action, data };
  const edit = ifOpen(() => plannedFix(context, data, false));
  return edit && { ...action, edit };
}

const sharesLine = (a: Range, b: Range): boolean => a.start.line <= b.end.line && b.start.line <= a.end.line;

export function serveEdits(context: Context): void {
  const { connection, catchUp } = context;

  connection.onPrepareRename(({ textDocument, position }) =>
    askAbout(context, textDocument.uri, ({ session, path }) => {
      const found = session.at(path, positionOf(position));
      const [item, another] = found?.items ?? [];
      return found && item && !another
        ? { range: toRange(found.range), placeholder: item.id.replace(/.*\//, '') }
        : undefined;
    }),
  );

  connection.onRenameRequest(({ textDocument: { uri }, position, newName }) => {
    const isOurs = askAbout(context, uri, ({ session, path }) => session.at(path, positionOf(position)));
    // Another server may know what stands here.
    if (!isOurs) return null;
    catchUp();
    const request = (path: string): PlanRequest => ({
      kind: 'rename',
      path,
      position: positionOf(position),
      newId: newName.trim(),
    });
    return orRefusal(() => planned(context, uri, request, true));
  });

  connection.onCodeAction(({ textDocument: { uri }, range, context: { only } }) => {
    // The empty kind stands above all others.
    if (only && !only.includes(CodeActionKind.QuickFix) && !only.includes(CodeActionKind.Empty)) return [];
    const found = askAbout(context, uri, ({ session, path }) => session.diagnostics(path)) ?? [];
    return found
      .filter((each) => sharesLine(toDiagnostic(each).range, range))
      .flatMap((each) => quickFix(context, uri, each) ?? []);
  });

  connection.onCodeActionResolve((action) => {
    if (action.edit || !action.data) return action;
    catchUp();
    return orRefusal(() => ({ ...action, edit: plannedFix(context, action.data as DeferredFix, true) }));
  });
}
