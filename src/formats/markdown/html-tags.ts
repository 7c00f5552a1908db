// The start tags in a document's HTML, read as a browser reads them.
import type * as Parse5 from 'parse5';
import { groupBy, partitionPoint } from '../../model/collections.js';
import { lineUpTo, replacing, type Span, textOf } from '../../model/text.js';
import { lazyLibrary } from '../../support/lazy.js';
import type { Blocks } from './blocks.js';

const parse5 = lazyLibrary<typeof Parse5>('parse5');

/** The span is the value as written, without quotes or the spaces inside them. */
export interface HtmlAttribute extends Span {
  /** In lower case, as is the element's. */
  name: string;
  element: string;
  /** With its entities decoded. */
  value: string;
}

/** The end of an element whose content is text, whatever it looks like. */
const RAW_CLOSER = /<\/(script|style|textarea)(?=[\s/>])/gi;
const RAW_OPENER = /<(?:script|style|textarea)/i;
const BEFORE_VALUE = /^[^=]+=\s*(["']?)\s*/;
/** The marks of block quotes and lists before a block are never longer. */
const LONGEST_MARGIN = 200;

const ignore = (): void => undefined;
const ONLY_START_TAGS: Omit<Parse5.TokenHandler, 'onStartTag'> = {
  onCharacter: ignore,
  onComment: ignore,
  onDoctype: ignore,
  onEndTag: ignore,
  onEof: ignore,
  onNullCharacter: ignore,
  onWhitespaceCharacter: ignore,
};

/** A span's HTML with the same offsets: no `>` of a block quote round it, and `""` for the JavaScript of MDX. */
function markupIn(span: Span, text: string, scripts: readonly Span[]): string {
  const [first, end] = [span.start, span.end].map((at) => partitionPoint(scripts, ({ start }) => start < at));
  const inside = scripts
    .slice(first, end)
    .map(({ start, end }) => ({ start: start - span.start, end: end - span.start }));
  const markup = replacing(textOf(text, span), inside, ({ start, end }) => '""'.padEnd(end - start));
  const margin = /^[\s>*+\d.)-]*/.exec(lineUpTo(text, span.start, LONGEST_MARGIN))?.[0] ?? '';
  const depth = margin.split('>').length - 1;
  if (depth === 0) return markup;
  return markup.replace(new RegExp(`(?<=\\n)(?:[ \\t]*>){1,${depth}}`, 'g'), (marks) => ' '.repeat(marks.length));
}

function attributesOf(tag: Parse5.Token.TagToken, markup: string, offset: number): HtmlAttribute[] {
  return tag.attrs.flatMap(({ name, value }): HtmlAttribute[] => {
    const location = tag.location?.attrs?.[name];
    const written = location ? markup.slice(location.startOffset, location.endOffset) : '';
    const [before, quote = ''] = BEFORE_VALUE.exec(written) ?? [];
    if (!location || before === undefined || value.trim() === '') return [];
    const start = offset + location.startOffset + before.length;
    const { length } = written.slice(before.length, written.length - quote.length).trimEnd();
    return [{ element: tag.tagName, name, value: value.trim(), start, end: start + length }];
  });
}

/** Where an element of raw text ends. One that is never closed is more likely a word in prose, and hides nothing. */
function rawEndFinder({ html }: Blocks, text: string): (element: string, from: number) => number | undefined {
  const closers = html.flatMap((span) =>
    [...textOf(text, span).matchAll(RAW_CLOSER)].map(({ 1: name = '', index }) => ({ name, at: span.start + index })),
  );
  const byName = groupBy(closers, ({ name }) => name.toLowerCase());
  return (element, from) => {
    const named = byName.get(element) ?? [];
    return named[partitionPoint(named, ({ at }) => at < from)]?.at;
  };
}

/** The attributes that have a value, in the HTML that matches `sign`. The library loads only if some does. */
export function htmlAttributes(blocks: Blocks, text: string, sign: RegExp): HtmlAttribute[] {
  if (!blocks.html.some((span) => sign.test(textOf(text, span)))) return [];
  const { Tokenizer, TokenizerMode } = parse5();
  const rawEndOf = rawEndFinder(blocks, text);
  const found: HtmlAttribute[][] = [];
  let rawEnd = 0;
  // Each piece is read by itself, so that a quote left open in one does not swallow the others.
  for (const span of blocks.html) {
    const matters = [sign, RAW_OPENER].some((pattern) => pattern.test(textOf(text, span)));
    if (!matters || span.end <= rawEnd) continue;
    const start = Math.max(span.start, rawEnd);
    const markup = markupIn(span, text, blocks.scripts ?? []).slice(start - span.start);
    const onStartTag = (tag: Parse5.Token.TagToken): void => {
      found.push(attributesOf(tag, markup, start));
      const end = tag.selfClosing ? undefined : rawEndOf(tag.tagName, start + (tag.location?.endOffset ?? 0));
      if (end === undefined) return;
      rawEnd = end;
      tokenizer.state = TokenizerMode.RAWTEXT;
    };
    const tokenizer = new Tokenizer({ sourceCodeLocationInfo: true }, { ...ONLY_START_TAGS, onStartTag });
    tokenizer.write(markup, true);
  }
  return found.flat();
}
