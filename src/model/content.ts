// An item's text, reduced to what it says: rewrapping it, or moving its file, changes nothing here.
import type { Item, Project } from './project.js';

const UNSPACED_SCRIPT = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\u3000-\\u30ff\\uff00-\\uffef]';
const BREAK_IN_UNSPACED_TEXT = new RegExp(`(?<=${UNSPACED_SCRIPT}) | (?=${UNSPACED_SCRIPT})`, 'gu');

function normalised(text: string): string {
  return text
    .replace(/^[ \t>]+/gm, '')
    .replace(/^[-*_|: ]{3,}$/gm, '')
    .replace(/^[-*+] +(?:\[[ xX]\] )?/gm, '- ')
    .replace(/\]\((?![a-z]+:\/\/)[^()\s]{0,999}\)/g, ']')
    .replace(/\s+/g, ' ')
    .replace(/ ?\| ?/g, '|')
    .replace(BREAK_IN_UNSPACED_TEXT, '')
    .normalize()
    .trim();
}

const filesOf = (item: Item): readonly Item['file'][] =>
  item.kind === 'document' ? (item.document?.files ?? [item.file]) : [item.file];

function extentOf({ definition }: Item): { from: number; to: number } {
  const statement = definition.declared?.statement;
  return statement ? { from: statement.start, to: statement.end } : definition;
}

/** With all that is nested in it. */
export function contentOf(item: Item): string {
  const { from, to } = extentOf(item);
  return normalised(
    filesOf(item)
      .map((file) => file.text.slice(from, to))
      .join('\n'),
  );
}

/** Without the items that are nested in it. */
export function ownContentOf(project: Project, item: Item): string {
  const { from, to } = extentOf(item);
  const parts = filesOf(item).flatMap((file) => {
    const pieces: string[] = [];
    let at = from;
    const items = project.itemsIn(file);
    for (let index = items.indexOf(item) + 1, inner; (inner = items[index]?.definition) && inner.from < to; index++) {
      pieces.push(file.text.slice(at, Math.max(at, inner.from)));
      at = Math.max(at, inner.to);
    }
    return [...pieces, file.text.slice(at, to)];
  });
  return normalised(parts.join('\n'));
}
