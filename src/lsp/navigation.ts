// Hover, definition, references, completion and workspace symbols.
import {
  CompletionItemKind,
  type CompletionList,
  MarkupKind,
  type SymbolInformation,
  SymbolTag,
} from 'vscode-languageserver';
import { shorten } from '../model/words.js';
import { printable } from '../reporters/terminal.js';
import type { Completions, ItemView } from '../session/views.js';
import { askAbout, type Context, ifOpen, toLocation } from './context.js';
import { hoverText } from './hover.js';
import { positionOf, toRange } from './protocol.js';

const MOST_SYMBOLS = 200;

const nameOf = ({ id, title }: ItemView): string => printable(`${id} ${shorten(title, 80)}`.trim());

function completionList({ range, typed, items }: Completions): CompletionList {
  return {
    // Each keystroke asks again, since only the best are sent.
    isIncomplete: true,
    items: items.map((item, index) => ({
      label: nameOf(item),
      kind: CompletionItemKind.Reference,
      detail: `${item.home.path}:${item.home.line}`,
      // An editor would otherwise sift and sort them again, by rules that know nothing of titles.
      filterText: typed || undefined,
      sortText: String(index).padStart(3, '0'),
      textEdit: { range: toRange(range), newText: item.insert },
    })),
  };
}

export function serveNavigation(context: Context): void {
  const { connection, projects } = context;

  connection.onHover(({ textDocument, position }) =>
    askAbout(context, textDocument.uri, ({ session, path }) => {
      const found = session.at(path, positionOf(position));
      const kind = context.client.hoverFormat;
      const isMarkdown = kind === MarkupKind.Markdown;
      return found && { range: toRange(found.range), contents: { kind, value: hoverText(found.items, isMarkdown) } };
    }),
  );

  connection.onDefinition(({ textDocument, position }) =>
    askAbout(context, textDocument.uri, ({ session, path }) =>
      session.at(path, positionOf(position))?.items.map(({ home }) => toLocation(context, session, home)),
    ),
  );

  connection.onReferences(({ textDocument, position, context: { includeDeclaration } }) =>
    askAbout(context, textDocument.uri, ({ session, path }) => {
      const items = includeDeclaration ? (session.at(path, positionOf(position))?.items ?? []) : [];
      const places = [...items.map(({ home }) => home), ...session.references(path, positionOf(position))];
      return places.map((place) => toLocation(context, session, place));
    }),
  );

  connection.onCompletion(({ textDocument, position }) =>
    askAbout(context, textDocument.uri, ({ session, path }) => {
      const completions = session.completions(path, positionOf(position));
      return completions && completionList(completions);
    }),
  );

  connection.onWorkspaceSymbol(({ query }) =>
    projects.sessions.flatMap((session) =>
      (ifOpen(() => session.search(query, { most: MOST_SYMBOLS }))?.items ?? []).map((item): SymbolInformation => ({
        name: nameOf(item),
        kind: context.client.symbolKind,
        tags: item.retired && context.client.marksDeprecatedSymbols ? [SymbolTag.Deprecated] : undefined,
        location: toLocation(context, session, item.home),
      })),
    ),
  );
}
