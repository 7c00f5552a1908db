// The field or column in which a requirement names those that it works out: `Traces to: SYS-4`.
import { readIdList } from '../../formats/ids/id-list.js';
import type { Scan } from '../../formats/ids/scan.js';
import type { Blocks } from '../../formats/markdown/blocks.js';
import type { Tag } from '../../model/facts.js';
import { anyOf, sequence } from '../../model/patterns.js';
import { lineEnd, lineUpTo, type Span } from '../../model/text.js';
import { addTags } from './add-tags.js';

const RELATION = anyOf(
  'Traces? (?:[Uu]p(?: [Tt]o)?|[Tt]o|[Ff]rom)',
  'Up(?:stream)?',
  'Derive[sd] [Ff]rom',
  'Parents?',
  'Refines',
  'Satisfies',
);
const LABEL = `${RELATION}(?: ${anyOf('IDs?', '[Ll]inks?', '[Rr]eq(?:uirement)?s?')})?`;
/** `**Traces to:** `, or the first cell of a row of attributes. */
const FIELD = sequence([LABEL, /[*_]*(?::[*_]*| *\|)/], 'g');
/** What may stand before a field on its line: a bullet, or the end of another field. */
const BEFORE_FIELD = /(?:^[\s>*_+|:-]*|[|·•] *[*_]*| \*\*)$/;
const COLUMN = sequence([/^/, LABEL, /$/]);
/** Searching for each of these is far quicker than one pattern for them all. */
const SIGNS = ['Trace', 'Derive', 'Parent', 'Refines', 'Satisfies', 'Up'];

/** `known` holds the document's tags by their starts. `Parent requirement:` has made its own already. */
function readParentsIn(scan: Scan, span: Span, known: ReadonlyMap<number, Tag>): void {
  const region = scan.region('document', span);
  const first = scan.tags.length;
  // An element of a layered document has its own tags.
  const ids = readIdList(region, 0).ids.filter(({ id }) => !scan.scheme.ids.isElement(id));
  addTags(
    region,
    ids.filter(({ start }) => !known.has(start)),
    { kind: 'cites', at: span.start, bare: true },
  );
  for (const tag of scan.tags.slice(first)) tag.isParent = true;
  for (const tag of ids.flatMap(({ start }) => known.get(start) ?? [])) {
    tag.isParent = true;
    if (tag.inProse) tag.bare = true;
    delete tag.inProse;
  }
}

export function readParents(scan: Scan, { tables }: Blocks): void {
  const { text } = scan;
  if (!SIGNS.some((sign) => text.includes(sign))) return;
  const known = new Map(scan.tags.map((tag) => [tag.start, tag]));
  for (const { index, 0: label } of text.matchAll(FIELD)) {
    if (BEFORE_FIELD.test(lineUpTo(text, index, 200)))
      readParentsIn(scan, { start: index + label.length, end: lineEnd(text, index) }, known);
  }
  for (const { rows } of tables) {
    const column = rows[0]?.texts().findIndex((cell) => COLUMN.test(cell)) ?? -1;
    for (const row of column > 0 ? rows.slice(1) : []) {
      const cell = row.cells()[column];
      if (cell) readParentsIn(scan, { start: cell.start + Number(text[cell.start] === '|'), end: cell.end }, known);
    }
  }
}
