// Above each requirement: its state, its code and its tests.
import { type CodeLens, type Location, MessageType } from 'vscode-languageserver';
import { count, listOf } from '../model/words.js';
import type { Session } from '../session/session.js';
import type { EvidenceView, ItemCoverage } from '../session/views.js';
import { SHOW_PLACES } from './capabilities.js';
import { askAbout, type Context, toLocation } from './context.js';
import type { Places } from './params.js';
import { fileOf, toRange } from './protocol.js';

function lensesOf(context: Context, session: Session, item: ItemCoverage): CodeLens[] {
  const { uri, range } = toLocation(context, session, item.home);
  const lens = (title: string, evidence: readonly EvidenceView[]): CodeLens => {
    const places: Places = [uri, range.start, evidence.map((each) => toLocation(context, session, each))];
    return { range: toRange(item.home), command: { title, command: SHOW_PLACES, arguments: places } };
  };
  const { status = '', code, tests } = item;
  return [
    lens(status, [...code, ...tests]),
    lens(code.length === 0 ? 'no code' : `${count(code.length, 'place')} in code`, code),
    lens(tests.length === 0 ? 'no test' : count(tests.length, 'test'), tests),
  ];
}

/** For editors with no list of their own to show. */
export async function showPlaces(
  { connection, client, messenger }: Context,
  places: readonly Location[],
): Promise<void> {
  const [only, another] = places;
  if (only && !another && client.showsDocuments) {
    await connection.window.showDocument({ uri: only.uri, selection: only.range, takeFocus: true });
  } else {
    const names = places.map(({ uri, range }) => `${fileOf(uri)}:${range.start.line + 1}`);
    messenger.show(MessageType.Info, only ? listOf(names, 10) : 'There is none yet.');
  }
}

export function serveLenses(context: Context): void {
  context.connection.onCodeLens(({ textDocument }) =>
    askAbout(context, textDocument.uri, ({ session, path }) =>
      session.requirementsIn(path).flatMap((item) => lensesOf(context, session, item)),
    ),
  );
}
