// An ID in a labelled field or a column links two items, whatever the label.
import { readIdList } from '../formats/ids/id-list.js';
import type { ListedId } from '../formats/ids/id-run.js';
import type { Region, Scan } from '../formats/ids/scan.js';
import { isOneOf } from '../model/patterns.js';
import { remembered } from '../model/collections.js';
import { plainName } from '../model/fields.js';
import { matchAt, skip, type Span } from '../model/text.js';

const PARENT = isOneOf('traces?_(?:up(?:_to)?|to|from) up(?:stream)? derive[sd]_?from parents? refines satisfies');

/** `Traces to`, `Parent IDs` */
export const isParentLabel = remembered((name: string): boolean =>
  PARENT.test(
    plainName(name)
      .replace(/ (?:i ?ds?|links?|req(?:uirement)?s?)$/, '')
      .replaceAll(' ', '_'),
  ),
);

/** What a file, a title or a heading is called that holds a traceability matrix. */
export const MATRIX_NAME = /traceab|(?<![a-z])(?:rtm|vcrm)(?![a-z])|(?:trac|req|verif|test|cover)\w*[-_ ]?matri/i;

/** Between the lists of a value: a line break, also as JSON writes one, a bar, or a closing bracket. */
const GAP = /(?:[\s|;,)]|\\[rn]|<br ?\/?>)*/y;
/** The few words of `Unit test (TC-1)` or `see UN-1`. */
const LEAD = /(?:[*_]*[^\s\d(),;|]{1,20} ){1,3}?(?:\(|(?=[`*[]*[A-Z]+[-_.\d]))/y;
const DENIES = /\b(?:not?|none|never|except|unlike|without|was|formerly)\b/i;
const ENDS_VALUE = /[\s.*_]*(?:[);,|]|$)/y;
const GOES_ON_AS_SENTENCE = / \p{Ll}/uy;

/** `The pump stops (SWR-4).` */
function closingIds(region: Region): ListedId[] {
  const open = region.text.lastIndexOf('(');
  const list = open < 0 ? undefined : readIdList(region, open + 1);
  return list && matchAt(/\)[\s.。|]*$/y, region.text, list.end) ? list.ids : [];
}

/** The IDs that a value names. Those inside a sentence are only talked about. */
export function idsInValue(scan: Scan, value: Span): ListedId[] {
  const region = scan.region('document', value);
  const { text } = region;
  if (!scan.scheme.ids.occursIn(text)) return [];
  const ids: ListedId[] = [];
  for (let at = skip(GAP, text, 0); at < text.length;) {
    let list = readIdList(region, at);
    if (list.ids.length === 0) {
      const lead = matchAt(LEAD, text, at)?.[0];
      if (lead === undefined || DENIES.test(lead)) break;
      list = readIdList(region, at + lead.length);
      if (list.ids.length === 0 || !matchAt(ENDS_VALUE, text, list.end)) break;
    } else if (matchAt(GOES_ON_AS_SENTENCE, text, list.end)) break;
    for (const id of list.ids) ids.push(id);
    at = skip(GAP, text, list.end);
  }
  return ids.length > 0 ? ids : closingIds(region);
}

/** After a label such as `Traces to`, the list that opens the value counts whatever follows it. */
export function parentsInValue(scan: Scan, value: Span): ListedId[] {
  const ids = idsInValue(scan, value);
  if (ids.length > 0) return ids;
  const region = scan.region('document', value);
  return readIdList(region, skip(GAP, region.text, 0)).ids;
}
