// Puts suggested rules below their requirements.
import { rulesOf } from '../../conventions/business-rules/generator-input.js';
import type { EditSession } from '../../editing/session.js';
import { groupBy } from '../../model/collections.js';
import { insertAt, type TextEdit } from '../../model/edits.js';
import type { Item, Project } from '../../model/project.js';
import { lineAt, textOf } from '../../model/text.js';
import type { Suggestion } from './suggest.js';

/** At the end of a heading's own text, or within a list item. A row or a paragraph has no room below it. */
function editFor(project: Project, item: Item, lines: readonly string[]): TextEdit | undefined {
  const { file, definition } = item;
  const line = textOf(file.text, lineAt(file.text, definition.start));
  const [bullet] = /^ *(?:[-*+]|\d+\.) +/.exec(line) ?? [];
  if (bullet === undefined && !line.startsWith('#')) return undefined;
  const inner = project.surroundings.outlineOf(file.path)?.headings.find(({ start }) => start > definition.start);
  const own = file.text.slice(definition.from, Math.min(definition.to, inner?.start ?? Infinity));
  const end = definition.from + own.replace(/\n\s*---+\s*$/, '').trimEnd().length;
  const indent = ' '.repeat(bullet?.length ?? 0);
  return insertAt(end, `${bullet ? '\n' : '\n\n'}${lines.map((each) => indent + each).join('\n')}`);
}

/** Returns those that were written. One that would not be read as a rule of its requirement is left out. */
export function writeSuggestions(session: EditSession, project: Project, all: readonly Suggestion[]): Suggestion[] {
  const attempt = (suggestions: readonly Suggestion[]): void => {
    for (const [file, ofFile] of groupBy(suggestions, ({ item }) => item.file)) {
      const edits = [...groupBy(ofFile, ({ item }) => item)].flatMap(
        ([item, own]) =>
          editFor(
            project,
            item,
            own.flatMap(({ lines }) => lines),
          ) ?? [],
      );
      if (edits.length > 0) session.draft.edit(file.path, edits);
    }
  };
  const undo = session.draft.checkpoint();
  attempt(all);
  const after = session.read().project;
  const written = all.filter(({ item, id }) => {
    const file = after.fileAt(item.file.path);
    const twin = file && after.itemsIn(file).find((each) => each.key === item.key && each.scope === item.scope);
    return twin !== undefined && rulesOf(after, twin).some((rule) => rule.id === id);
  });
  undo();
  attempt(written);
  return written;
}
