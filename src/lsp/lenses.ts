// Above each requirement: its state, its code and its tests.
import { type CodeLens, type Location, MessageType, type Position } from 'vscode-languageserver';
import { count, listOf } from '../model/words.js';
import type { Session } from '../session/session.js';
import type { EvidenceView, ItemCoverage } from '../session/views.js';
import { askAbout, type Context, toLocation } from './context.js';
import { fileOf, toRange } from './protocol.js';

/** Its arguments are those of VS Code's own command to show references. The extension passes them on to that. */
export const SHOW_PLACES = 'trace-lint.showPlaces';
type ShowPlaces = [uri: string, position: Position, places: Location[]];

function lensesOf(context: Context, session: Session, item: ItemCoverage): CodeLens[] {
  const { uri, range } = toLocation(context, session, item.home);
  const lens = (title: string, evidence: readonly EvidenceView[]): CodeLens => {
    const places: ShowPlaces = [uri, range.start, evidence.map((each) => toLocation(context, session, each))];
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
async function showPlaces({ connection, client, messenger }: Context, places: readonly Location[]): Promise<void> {
  const [only, another] = places;
  if (only && !another && client.window?.showDocument?.support) {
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
  context.connection.onExecuteCommand(({ command, arguments: given }) =>
    command === SHOW_PLACES ? showPlaces(context, (given as ShowPlaces | undefined)?.[2] ?? []) : undefined,
  );
}
