// `@brd:` and its kin: `@depends:`, `@depends-req:`, `@related-req:` and `@threshold:`.
import { isInSentenceAt, isQuotedAt } from '../../formats/ids/examples.js';
import { isPlaceholderId } from '../../formats/ids/grammar.js';
import { readIdList } from '../../formats/ids/id-list.js';
import type { Region } from '../../formats/ids/scan.js';
import { memoize } from '../../model/collections.js';
import type { Tag } from '../../model/facts.js';
import type { Scheme } from '../../model/scheme.js';
import { matchAt, skip } from '../../model/text.js';

const labelPattern = memoize((scheme: Scheme) => {
  const layers = scheme.layered.layers.map((layer) => layer.name).join('|');
  const name = `(?:(depends|related)-)?(${layers})|(depends|threshold)`;
  return new RegExp(
    `@(?<![A-Za-z0-9.]@)(?:${name})(?![A-Za-z0-9-])[*_\`]*(?: ?(:)(?:[*_\`]* ?\\|(?= ?[*\`[]*[A-Z]+[-.]\\d))?| *\\|)`,
    'gi',
  );
});

const DECORATION = /[ \t*_`"']*/y;
const VALUE = /\[[^\]\n]{0,60}\]|<[^>\n]{1,60}>|\{[^}\n]{1,60}\}|[^\s|,;*`"'()@]{1,120}/y;
const NULL = /^\[?(?:null|none|n\/a|~|-|—|\[\])\]?\.?$/i;
const PLACEHOLDER = /^(?:TB[DAC]|TODO|FIXME|X{2,}|pending|\?+|\.{3}|…)\.?$|^[[<{]/i;
const THRESHOLD = /[ \t*`]*([A-Za-z][\w-]{0,80}(?:\.[\w{}-]{1,80}){0,12})/y;
const TRAILING_PLACEHOLDER = /[ \t]*,[ \t]*(TB[DAC]|TODO)\b/y;

export type Label = Pick<Tag, 'kind' | 'layer' | 'at'>;

/** Reads the list that follows a label, and returns where it ends; nothing if there is no list. */
function readValues(region: Region, label: Label, from: number): number | undefined {
  const { ids, end } = readIdList(region, from);
  for (const listed of ids) {
    const { kind, at, layer } = label;
    const { id, start, end: stop } = listed;
    const tag: Tag =
      layer === undefined ? { kind, id, at, start, end: stop } : { kind, id, at, start, end: stop, layer };
    if (listed.qualifier) tag.qualifier = listed.qualifier;
    if (listed.implied) tag.implied = true;
    // What follows the first ID may be its title: `BRD.01.01.01 S3 storage`.
    if (listed !== ids[0] && !id.includes('.') && region.scan.scheme.ids.shapeOf(id)?.kind === 'free')
      tag.inProse = true;
    if (isPlaceholderId(listed.id)) tag.flaw = 'placeholder';
    region.scan.tags.push(tag);
  }
  if (ids.length === 0) return undefined;
  const more = matchAt(TRAILING_PLACEHOLDER, region.text, end);
  if (more) {
    const { 0: whole, 1: id = '' } = more;
    const stop = region.base + end + whole.length;
    region.scan.tags.push({ ...label, id, start: stop - id.length, end: stop, flaw: 'placeholder' });
  }
  return end;
}

/** The tag for a label whose value is no ID. */
function flawedTag({ text, base }: Region, label: Label, from: number): Tag {
  const start = skip(DECORATION, text, from);
  const id = matchAt(VALUE, text, start)?.[0];
  if (id === undefined) return { ...label, id: '', start: label.at, end: base + from, flaw: 'empty' };
  const flaw = NULL.test(id) ? 'null' : PLACEHOLDER.test(id) || isPlaceholderId(id) ? 'placeholder' : 'malformed';
  return { ...label, id, start: base + start, end: base + start + id.length, flaw };
}

/** Reads a region that is wholly the value of one label, as in a YAML map. */
export function readLabelValue(region: Region, label: Label): void {
  if (readValues(region, label, 0) === undefined) region.scan.tags.push(flawedTag(region, label, 0));
}

/** Whether a label with no ID after it is being talked about, not used. */
function isMention({ text, kind }: Region, tag: Tag, start: number, end: number): boolean {
  if (tag.flaw === 'null' || tag.flaw === 'placeholder') return false;
  if (kind !== 'document' || tag.layer === undefined) return true;
  const before = text.slice(Math.max(0, start - 3), start);
  return /[a-z,] [`"']?$/.test(before)
    ? !/\d/.test(tag.id)
    : text[start - 1] === '`' && text[end] === '`' && tag.flaw !== 'empty';
}

function readThreshold({ scan, text, base }: Region, at: number, from: number): void {
  const [whole, id] = matchAt(THRESHOLD, text, from) ?? [];
  if (!whole || !id || (text[from] === '`' && !id.includes('.'))) return;
  const end = base + from + whole.length;
  scan.tags.push({ kind: 'threshold', id, at, start: end - id.length, end });
}

export function readLayerTags(region: Region): void {
  const { scan, text, base } = region;
  if (!text.includes('@')) return;
  const pattern = labelPattern(scan.scheme);
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(text));) {
    const { 1: relation, 2: layer, 3: bare, 4: colon } = match;
    const from = pattern.lastIndex;
    const first = scan.tags.length;
    const kind = (relation ?? bare ?? 'layer').toLowerCase() as Tag['kind'];
    const label: Label = { kind, at: base + match.index };
    if (layer) label.layer = layer.toUpperCase();
    if (kind === 'threshold') {
      if (colon) readThreshold(region, label.at, from);
    } else if (readValues(region, label, from) === undefined && colon) {
      const tag = flawedTag(region, label, from);
      if (!isMention(region, tag, match.index, from)) scan.tags.push(tag);
    }
    const isShown = region.kind === 'comment' && (isQuotedAt(text, match.index) || isInSentenceAt(text, match.index));
    if (isShown) for (const tag of scan.tags.slice(first)) tag.inProse = true;
  }
}

export const signOfLabel = ({ layered }: Scheme): string =>
  `[@-](?:${layered.layers.map((layer) => layer.name).join('|')}|depends)[*_\`]{0,3} ?:`;
