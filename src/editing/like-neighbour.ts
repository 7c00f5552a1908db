// Writes a new item in the form of one that is there: a heading, a list item, a row or a record.
import { dataFormatOf, isYamlPath } from '../model/data-formats.js';
import type { Item } from '../model/project.js';
import { lineEnd, lineStart, matchAt } from '../model/text.js';
import { markdownText } from '../model/words.js';

export interface Form {
  /** Whole lines. */
  text: string;
  /** A blank line sets it off from its neighbours. */
  isBlock: boolean;
}

/** The first word of a title finds its place, whatever markup the rest has. */
const startOfTitle = (text: string, { definition }: Item, from: number): number =>
  definition.title === '' ? -1 : text.indexOf(definition.title.split(/\s/)[0] ?? '', from);

function likeRow(item: Item, id: string, title: string, cells: string[], quote: (text: string) => string): string[] {
  const own = cells.findIndex((cell) => cell.includes(item.id));
  const lettersOf = (text: string): string => text.replace(/\P{L}/gu, '');
  const opening = lettersOf(item.definition.title).slice(0, 12);
  const found = cells.findIndex((cell, index) => index !== own && lettersOf(cell).includes(opening));
  const column = opening === '' || found < 0 ? own + 1 : found;
  return cells.map((cell, index) => {
    if (index === own)
      return cell
        .replace(item.id, id)
        .replace(/~~|<a [^>]*>(?:<\/a>)?/g, '')
        .trim();
    return index === column ? quote(title) : '';
  });
}

function likeTableRow(item: Item, id: string, title: string, line: string): string {
  const cells = line.replace(/^\s*\||\|\s*$/g, '').split(/(?<!\\)\|/);
  return `| ${likeRow(item, id, title, cells, markdownText).join(' | ')} |`.replaceAll('|  |', '| |');
}

function likeCsvRow(item: Item, id: string, title: string, row: string): string {
  const plain = row.replace(/"(?:[^"]|"")*"/g, (quoted) => quoted.replace(/[,;\t\n]/g, ' '));
  const separator =
    /[\t;]/.exec(plain.includes('\t') || plain.split(';').length > plain.split(',').length ? plain : '')?.[0] ?? ',';
  const quote = (text: string): string => (/[",;\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return likeRow(item, id, title, plain.split(separator), quote).join(separator);
}

/** The neighbour's opening up to its title, with the two swapped and its own marks left out. */
function likeOpening(item: Item, id: string, title: string): string {
  const { file, definition } = item;
  const { text, path } = file;
  const titleAt = startOfTitle(text.slice(0, definition.to), item, definition.end);
  const before = text.slice(lineStart(text, definition.from), definition.start);
  const between = titleAt < 0 ? ': ' : text.slice(definition.end, titleAt);
  const opening = `${before}${id}${between}`
    .replace(/\[[xX]\]/, '[ ]')
    .replace(/<a [^>]*>(?:<\/a>)?|~~| \([^()]*\)/g, '')
    .replace(/(?<=^#+ )\d+(?:\.\d+)*\.? (?=\D)/, '');
  if (isYamlPath(path)) {
    const lines = opening
      .replace(/["'>|]+-?\s*$/, '')
      .trimEnd()
      .split('\n');
    return `${(lines.length > 1 ? [lines[0], lines.at(-1)] : lines).join('\n')} ${JSON.stringify(title)}`;
  }
  const closing = opening.split('**').length % 2 === 0 ? '**' : '';
  const line = `${opening}${/\.(?:mdx?|markdown)$/i.test(path) ? markdownText(title) : title}${closing}`;
  const underline = matchAt(/\n([=~^-])\1{2,}[ \t]*$/my, text, lineEnd(text, definition.end))?.[1];
  return underline !== undefined && !/^[-*+#\d]/.test(line) ? `${line}\n${underline.repeat(line.length)}` : line;
}

export function formLike(item: Item, id: string, title: string): Form {
  const { file, definition } = item;
  const { text, path } = file;
  const start = lineStart(text, definition.from);
  if (dataFormatOf(path))
    return { text: likeCsvRow(item, id, title, text.slice(start, definition.to).replace(/\n$/, '')), isBlock: false };
  const line = text.slice(start, lineEnd(text, start));
  if (/^\s*\|/.test(line) && !/\.a(?:scii)?doc$/i.test(path))
    return { text: likeTableRow(item, id, title, line), isBlock: false };
  const isEntry = isYamlPath(path) || /^\s*(?:[-*+|]|\d+[.)] )\s?(?!\*)/.test(line);
  return { text: likeOpening(item, id, title), isBlock: !isEntry || line.startsWith('**') };
}
