// A marker that opens a paragraph or a block quote defines it.
import type { Scan } from '../../formats/ids/scan.js';
import { titleIn } from '../../formats/markdown/titles.js';
import type { Definition } from '../../model/facts.js';
import { lineEnd, lineStart, matchAt, spanAt, type Span } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';
import { declare, isRetiredStatus, namedAt, noteFlaw } from '../declared.js';
import { FORM, NOTATION, partsOf, PREFIX } from './ids.js';

/** Looking back from each bracket is much faster than trying each line. */
const MAY_HOLD_MARKER = new RegExp(String.raw`\[(?<=^(?:> ?)?${PREFIX}\[)`, 'm');
/** Attributes such as `status=draft` may follow the ID. */
const MARKER = new RegExp(String.raw`(${PREFIX})\[([^\s\]]{1,400})((?: +\w+=[^\s\]]+){0,12})\](?=\s|$)`, 'y');
/** The next requirement in the same quote. */
const QUOTED_MARKER = new RegExp(String.raw`\n> ?\n> ?${PREFIX}\[`, 'y');
const STRAY_MARKER = /^r\[[\w.+-]{1,400}(\])?(?=[ \t]{0,80}$)/gm;

/** A quote holds its requirement to its end. A marker that stands alone is followed by its paragraph. */
function endOfText(text: string, paragraph: Span, next: Span | undefined): number {
  let end = lineEnd(text, paragraph.start);
  if (text[lineStart(text, paragraph.start)] === '>') {
    while (text[end + 1] === '>' && !matchAt(QUOTED_MARKER, text, end)) end = lineEnd(text, end + 1);
    return end;
  }
  const standsAlone = paragraph.end <= end && text[paragraph.end - 1] === ']';
  return standsAlone && next && text.slice(paragraph.end, next.start).trim() === '' ? next.end : paragraph.end;
}

/** What opens a line as a marker does, and yet defines nothing. */
function noteStrayMarkers(scan: Scan, definitions: readonly Definition[], code: readonly Span[]): void {
  const starts = new Set([...definitions, ...scan.flaws].map(({ start }) => start));
  for (const { index, 0: marker, 1: closer } of scan.text.matchAll(STRAY_MARKER)) {
    if (starts.has(index + 'r['.length) || spanAt(code, index)) continue;
    const cause = closer ? 'it does not open a paragraph. Put a blank line above it' : 'no ] closes it. Add one';
    noteFlaw(
      scan,
      NOTATION,
      { start: index, end: index + marker.length },
      `This marker defines nothing, since ${cause}.`,
    );
  }
}

export function defineRequirements({ scan, markdown, written }: ParsedDocument): Definition[] {
  const { text } = scan;
  if (!markdown) return [];
  const { paragraphs } = markdown.blocks;
  if (!MAY_HOLD_MARKER.test(text)) return [];
  const definitions = paragraphs.flatMap((paragraph, index): Definition[] => {
    const start = lineStart(text, paragraph.start);
    const isAtMargin = paragraph.start - start <= 2 && /^(?:> ?)?$/.test(text.slice(start, paragraph.start));
    const [marker, prefix = '', id = '', attributes = ''] =
      (isAtMargin && matchAt(MARKER, text, paragraph.start)) || [];
    // `a[i]` may open a paragraph too.
    if (marker === undefined || !(/^r(?:eq)?$/.test(prefix) || /^[\w-]{2,}\.[\w-]/.test(id))) return [];
    const named = namedAt(id, paragraph.start + prefix.length + 1);
    const parts = partsOf(prefix, id);
    if (!parts) {
      noteFlaw(scan, NOTATION, named, `This is no requirement, since its ID is not valid. Write it as ${FORM}.`);
      return [];
    }
    const end = endOfText(text, paragraph, paragraphs[index + 1]);
    const words = written
      .slice(paragraph.start + marker.length, Math.min(end, paragraph.start + 1000))
      .replace(/^>+/gm, '')
      .trim();
    const { name, key, revision } = parts;
    const scope = prefix === 'r' ? undefined : prefix;
    const aliases = [name, id, ...(scope ? [`${scope}/${name}`, `${scope}/${id}`] : [])];
    const declared = { notation: NOTATION, key, aliases, revision, ...(scope && { scope }) };
    const definition = declare(named, titleIn(words, 0, lineEnd(words, 0)), { start, end }, declared);
    return [isRetiredStatus(/status=(\w+)/.exec(attributes)?.[1]) ? { ...definition, retired: true } : definition];
  });
  noteStrayMarkers(scan, definitions, markdown.blocks.fences);
  definitions.forEach((each, index) => (each.to = Math.min(each.to, definitions[index + 1]?.from ?? each.to)));
  return definitions;
}
