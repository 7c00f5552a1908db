// A plan as an edit that an editor applies.
import { RenameFile, TextDocumentEdit, type TextEdit, type WorkspaceEdit } from 'vscode-languageserver';
import { TraceLintError } from '../model/errors.js';
import type { Session } from '../session/session.js';
import type { Plan, PlannedChange } from '../session/views.js';
import type { Context } from './context.js';
import { toRange } from './protocol.js';

export function toWorkspaceEdit({ projects, client }: Context, session: Session, { changes }: Plan): WorkspaceEdit {
  const moves = changes.flatMap(({ path, movesTo }) =>
    movesTo === undefined ? [] : [RenameFile.create(projects.uriIn(session, path), projects.uriIn(session, movesTo))],
  );
  if (moves.length > 0 && !client.movesFiles)
    throw new TraceLintError('This moves files, which your editor does not do for a server. Use the command line.');

  const edited = changes.filter(({ edits }) => edits.length > 0);
  for (const { path } of edited) {
    const text = projects.openFile(session.realPathOf(path))?.text;
    if (text !== undefined && !session.takesBuffer(path) && !session.isSaved(path, text))
      throw new TraceLintError(`This changes ${path}, which has unsaved edits. Save it first.`);
  }
  const editsOf = ({ edits }: PlannedChange): TextEdit[] =>
    edits.map((edit) => ({ range: toRange(edit), newText: edit.text }));
  if (moves.length === 0 && !client.takesDocumentChanges)
    return {
      changes: Object.fromEntries(edited.map((change) => [projects.uriIn(session, change.path), editsOf(change)])),
    };

  const inDocuments = edited.map((change) => {
    const version = projects.openFile(session.realPathOf(change.path))?.version ?? null;
    return TextDocumentEdit.create({ uri: projects.uriIn(session, change.path), version }, editsOf(change));
  });
  return { documentChanges: [...inDocuments, ...moves] };
}
