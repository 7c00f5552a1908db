// The comments of HTML, XML and single-file components: those of the markup, and those in `<script>` and `<style>`.
import type { Span } from '../../model/text.js';
import { block, enclosing, endOfPattern, passedOver } from './constructs.js';
import { type Construct, type Region, scanComments, type Syntax } from './scanner.js';
import { scriptComments } from './script-tokens.js';
import { SCSS } from './syntaxes/styles.js';

const moved = ({ start, end }: Span, by: number): Span => ({ start: start + by, end: end + by });

/** A tag that is left open ends where the next one starts. */
const IN_TAG: Region = {
  closer: '>|(?=<)',
  holds: [passedOver(/=\s{0,8}"/, /"/), passedOver(/=\s{0,8}'/, /'/)],
};

const inAnyCase = (word: string): string => word.replace(/\w/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

/** An element whose content is no markup. */
function rawElement(name: string, commentsIn: (content: string) => Span[]): Construct {
  const closer = new RegExp(`(?=</${name})`, 'gi');
  const end: Construct['end'] = (text, from, _opener, scanner) => {
    const start = scanner.read(from, IN_TAG);
    if (text.startsWith('/>', start - 2)) return start;
    const contentEnd = endOfPattern(closer, text, start);
    for (const comment of commentsIn(text.slice(start, contentEnd))) scanner.comments.push(moved(comment, start));
    return contentEnd;
  };
  return { opener: `<${inAnyCase(name)}(?![\\w:.-])`, end, kind: 'code' };
}

/** In XML, `<style>` is an element like any other, as in an Android theme. */
const XML: Syntax = [
  block('<!--', '-->'),
  passedOver(/<!\[CDATA\[/, /\]\]>/),
  rawElement('script', scriptComments),
  enclosing(/<[A-Za-z]/, IN_TAG, 'code'),
];

const HTML: Syntax = [rawElement('style', (style) => scanComments(style, SCSS)), ...XML];

export const xmlComments = (text: string): Span[] => scanComments(text, XML);
export const markupComments = (text: string): Span[] => scanComments(text, HTML);

/** An Astro component opens with a script between two lines of dashes. */
export function astroComments(text: string): Span[] {
  const [script = ''] = /^\s*---\n[^]*?\n---/.exec(text) ?? [];
  const below = markupComments(text.slice(script.length));
  return [...scriptComments(script), ...below.map((comment) => moved(comment, script.length))];
}
