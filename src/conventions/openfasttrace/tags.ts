// `[impl->dsn~cool-down~2]`, and the long forms that are items themselves: `[dsn~fan~1->req~cool-down~1>>impl]`.
import { isQuotedAt } from '../../formats/ids/examples.js';
import type { Region } from '../../formats/ids/scan.js';
import { isTestType } from '../../model/notations.js';
import { matchAt } from '../../model/text.js';
import { cite, declare, namedAt, noteFlaw } from '../declared.js';
import { citationOf, declarationOf, FORM, ID, NAME, NOTATION, partsOf, TYPE, TYPES, typesIn } from './ids.js';

const SPACE = '[ \\t]{0,9}';
const COVERING = String.raw`(${TYPE})(?:~(${NAME})?~(\d{1,9}))?`;
const TAG = new RegExp(
  String.raw`\[${SPACE}${COVERING}${SPACE}->${SPACE}(${ID})${SPACE}(?:>>${SPACE}(${TYPES})${SPACE})?\]`,
  'duy',
);
const NEAR_TAG = new RegExp(String.raw`\[${SPACE}[^\s[\]>]{1,400}?${SPACE}->${SPACE}${TYPE}~[^[\]\n]{0,600}\]`, 'g');

function readTag({ scan, text, base }: Region, match: RegExpExecArray): void {
  const { 1: type = '', 2: ownName, 3: ownRevision = '0', 4: id = '', 5: wants, index, indices } = match;
  const named = namedAt(id, base + (indices?.[4]?.[0] ?? 0));
  const isShown = isQuotedAt(text, index);
  const isItem = !isShown && (ownName !== undefined || wants !== undefined);
  const citation = { ...citationOf(id), type, ...(isItem && { relation: 'parent' as const }) };
  const tag = cite(scan, named, isTestType(type) ? 'validates' : 'implements', citation, base + index);
  if (isShown) tag.inProse = true;
  if (!isItem) return;

  const name = ownName ?? partsOf(id).name;
  const ownId = `${type}~${name}~${ownRevision}`;
  const start = base + (indices?.[1]?.[0] ?? 0);
  const end = base + (indices?.[3]?.[1] ?? indices?.[1]?.[1] ?? 0);
  const extent = { start: base + index, end: base + index + match[0].length };
  scan.definitions.push(
    declare({ id: ownId, start, end }, name, extent, declarationOf(ownId, wants ? typesIn(wants) : [])),
  );
}

export function readCoverageTags(region: Region): void {
  const { scan, text, base, kind } = region;
  if (kind === 'document' || !text.includes('~') || !text.includes('->')) return;
  for (const { index, 0: near } of text.matchAll(NEAR_TAG)) {
    const match = matchAt(TAG, text, index);
    const at = { start: base + index, end: base + index + near.length };
    if (match) readTag(region, match);
    else if (!isQuotedAt(text, index))
      noteFlaw(scan, NOTATION, at, `This tag is not valid, so it covers nothing. Write its ID as ${FORM}.`);
  }
}
