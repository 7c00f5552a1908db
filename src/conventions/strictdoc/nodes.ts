// The syntax of an `.sdoc` file: nodes such as `[REQUIREMENT]`, each with fields and relations.
import type { Scan } from '../../formats/ids/scan.js';
import { type Line, linesOf, type Span } from '../../model/text.js';
import { noteFlaw } from '../declared.js';

export const NOTATION = 'StrictDoc';

/** The span is the value. */
export interface Field extends Span {
  value: string;
}

export type Fields = Map<string, Field>;

export interface SdocNode extends Span {
  type: string;
  fields: Fields;
  relations: Fields[];
}

const HEADER = /^\[\[?(\/?)([A-Z][A-Z_]*)\]\]?\s*$/;
const FIELD = /^(- | {2})?([A-Z][\w-]*): *(.*)/;
const OPENS_TEXT = /^[A-Z][\w-]*: >>>\s*$/;
/** Their indented settings are of no concern here. */
const SETTINGS = new Set(['DOCUMENT', 'GRAMMAR']);

/** The line that ends a `>>>` text. Where another node's text opens first, this one was never closed. */
function endOfText(lines: readonly Line[], opening: number): { index: number; isClosed: boolean } {
  let header: number | undefined;
  for (let index = opening + 1; index < lines.length; index++) {
    const { text } = lines[index] as Line;
    if (text.startsWith('<<<')) return { index, isClosed: true };
    if (HEADER.test(text)) header ??= index;
    if (OPENS_TEXT.test(text)) return { index: (header ?? index) - 1, isClosed: false };
  }
  return { index: (header ?? lines.length) - 1, isClosed: false };
}

function fieldsFor(node: SdocNode, indent: string | undefined): Fields | undefined {
  if (indent === undefined) return node.fields;
  if (indent === '- ') node.relations.push(new Map());
  return node.relations.at(-1);
}

export function nodesOf(scan: Scan, written: string): SdocNode[] {
  const lines = linesOf(written);
  const nodes: SdocNode[] = [];
  let node: SdocNode | undefined;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as Line;
    const [, closes, type] = HEADER.exec(line.text) ?? [];
    if (type !== undefined) {
      node = closes ? undefined : { type, start: line.start, end: line.end, fields: new Map(), relations: [] };
      if (node) nodes.push(node);
      continue;
    }
    const [, indent, name, rest = ''] = FIELD.exec(line.text) ?? [];
    const isSetting = SETTINGS.has(node?.type ?? '') && (indent !== undefined || name === undefined);
    if (line.text.trim() === '' || (isSetting && !line.text.startsWith('['))) continue;
    if (!node || name === undefined) {
      noteFlaw(scan, NOTATION, line, 'This line is neither a [NODE] nor a FIELD: value, so it was not read. Mend it.');
      // What follows a broken header is no part of the node above.
      if (line.text.startsWith('[')) nodes.push((node = { ...line, type: '', fields: new Map(), relations: [] }));
      continue;
    }
    let field: Field = {
      value: rest.trimEnd(),
      start: line.end - rest.length,
      end: line.end - rest.length + rest.trimEnd().length,
    };
    if (OPENS_TEXT.test(line.text)) {
      const close = endOfText(lines, index);
      if (!close.isClosed)
        noteFlaw(scan, NOTATION, line, `No <<< line closes this ${name}. Add one where the text ends.`);
      const end = Math.max(line.end, lines[close.isClosed ? close.index - 1 : close.index]?.end ?? 0);
      field = { value: written.slice(line.end, end), start: line.end, end };
      index = close.index;
    }
    fieldsFor(node, indent)?.set(name, field);
    node.end = lines[index]?.end ?? line.end;
  }
  return nodes;
}
