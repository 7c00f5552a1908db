// `r[impl kiln.cool.rate]`, `r[verify …]`, and `r[kiln.cool.rate]` with no verb.
import { followsWordsAt, isQuotedAt } from '../../formats/ids/examples.js';
import type { Region, Scan } from '../../formats/ids/scan.js';
import { memoize } from '../../model/collections.js';
import type { TagKind } from '../../model/facts.js';
import { lineAt, lineEnd, type Span, spanAt } from '../../model/text.js';
import { cite, namedAt, noteFlaw, spansBetween } from '../declared.js';
import { FORM, NOTATION, partsOf, PREFIX } from './ids.js';

const KINDS = new Map<string | undefined, TagKind>([
  ['impl', 'implements'],
  ['verify', 'validates'],
  ['depends', 'depends'],
  ['related', 'related'],
]);
const REFERENCE = new RegExp(String.raw`(?<![\w.])(${PREFIX})\[(?:([a-z]{1,20}) )?([^\s[\]]{1,400})\]`, 'dg');

const ignoredIn = memoize(({ text }: Scan): Span[][] => {
  if (!text.includes('@tracey:')) return [];
  const nextLines = [...text.matchAll(/@tracey:ignore-next-line.*/g)].map(({ index }) =>
    lineAt(text, lineEnd(text, index) + 1),
  );
  return [nextLines, spansBetween(text, /@tracey:ignore-start/g, /@tracey:ignore-end/g)];
});

export function readReferences({ scan, text, base, kind }: Region): void {
  if (kind !== 'comment' || !text.includes('[')) return;
  for (const { 1: prefix = '', 2: verb, 3: id = '', index, indices } of text.matchAll(REFERENCE)) {
    const said = KINDS.get(verb);
    // With no verb, `row[i]` is code that the comment talks about.
    if (said === undefined && !/^[\w-]{2,}\.[\w-]/.test(id) && prefix !== 'r') continue;
    if (ignoredIn(scan).some((spans) => spanAt(spans, base + index))) continue;
    const named = namedAt(id, base + (indices?.[3]?.[0] ?? 0));
    const [parts, isShown] = [partsOf(prefix, id), isQuotedAt(text, index)];
    if (!parts) {
      if (said && !isShown)
        noteFlaw(scan, NOTATION, named, `This tag covers nothing, since its ID is not valid. Write it as ${FORM}.`);
      continue;
    }
    const tag = cite(
      scan,
      named,
      said ?? 'cites',
      { notation: NOTATION, key: parts.key, revision: parts.revision },
      base + index,
    );
    if (prefix !== 'r') tag.qualifier = prefix;
    if (isShown || (!said && (!id.includes('.') || followsWordsAt(text, index)))) tag.inProse = true;
    else if (!said) tag.bare = true;
  }
}
