// Faults in the labels and names of a flowchart.
import { anyOf, sequence } from '../../model/patterns.js';
import { matchAt, skip } from '../../model/text.js';
import type { Fault } from './fault.js';

const STRING = /"[^"]*"/;
/** A comment, or a statement that holds no node. */
const OTHER_LINE =
  /(?<=(?:^|;)[ \t]*)(?:%%.*|(?:style|classDef|linkStyle|class|click|accTitle|accDescr)\b)(?:"[^"]*"|.)*/;
const DIRECTION = /^.*direction\s+[A-Z]{2}.*/;
/** `@{ shape: cloud }` */
const SHAPE_DATA = /@\{(?:"[^"]*"|[^}"])*\}/;
const ARROW = anyOf(/--+[-xo>]/, /==+[=xo>]/, /-?\.+-[xo>]?/);
/** `-- text -->`, whose text may hold any brackets. */
const ARROW_WITH_TEXT = anyOf(/--[^]*?--+[-xo>]/, /==[^]*?==+[=xo>]/, /-\.[^]*?\.-[xo>]?/);
const OPENER = /\(\(\(?|\(\[|\[[[(/\\]|\{\{|[[({|]|(?<=\w)>/;
const NEXT = sequence(
  [
    anyOf(
      DIRECTION,
      OTHER_LINE,
      STRING,
      SHAPE_DATA,
      `(?<arrow>${ARROW}|${ARROW_WITH_TEXT})`,
      `(?<opener>${OPENER.source})`,
    ),
  ],
  'gm',
);

const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '(': ')', '{': '}', '|': '|', '>': ']' };
const LABEL = /(?:"[^"]*"|[^[\](){}|"])*/y;
const SLANTED_LABEL = /(?:"[^"]*"|[^[\](){}"])*/y;
/** Mermaid lets these close a slanted node too. */
const ODD_CLOSER = /[()\]]\]|(?<=[?=])\]/y;
/** Mermaid takes all up to the `@` for the name of an arrow. */
const NAME_OF_ARROW = /[^\s"[\](){}|]*@[^{"]/y;
const KEYWORD = /[ \t]*(class|classDef|style|linkStyle|end|graph|subgraph|flowchart)\b(?![^\s"]*@)/y;
/** An ellipse, a node with properties, and a quote within a name. */
const RARE = /\(-|\[\||(?<=[\w`])"/y;

const MARK_NAMES: Readonly<Record<string, string>> = {
  '(': 'round brackets',
  ')': 'round brackets',
  '[': 'square brackets',
  ']': 'square brackets',
  '{': 'braces',
  '}': 'braces',
  '|': 'a bar',
};

const needsQuotes = (at: number, which: string): Fault => ({
  at,
  message: `A label ${which} needs double quotes round it.`,
});

/** The offset after a label's closer, or its fault. */
function readLabel(code: string, at: number, opener: string): number | Fault {
  const from = at + opener.length;
  const isSlanted = /[/\\]/.test(opener);
  const end = skip(isSlanted ? SLANTED_LABEL : LABEL, code, from);
  if (matchAt(NAME_OF_ARROW, code, from)) return needsQuotes(at, 'with an @ in its first word');
  if (isSlanted && matchAt(ODD_CLOSER, code, end)) return ODD_CLOSER.lastIndex;
  if (isSlanted && code[end] === ']')
    return end > from && /[/\\]/.test(code.charAt(end - 1)) ? end + 1 : needsQuotes(at, 'that opens with a slash');
  const closer = [...opener].reduce((closers, mark) => (CLOSERS[mark] ?? '') + closers, '');
  if (!isSlanted && code.startsWith(closer, end)) return end + closer.length;
  const mark = MARK_NAMES[code.charAt(end)];
  if (mark === undefined || /\n|--/.test(code.slice(from, end)))
    return { at, message: "A node's bracket is not closed. Close it." };
  return needsQuotes(at, `with ${mark}`);
}

/** `from` is the offset after the first words, which name the kind of diagram. */
export function faultInFlowchart(code: string, from: number): Fault | undefined {
  for (let at = from, match; (match = matchAt(NEXT, code, at));) {
    const { arrow, opener } = match.groups ?? {};
    if (matchAt(RARE, code, match.index)) return undefined;
    const end = opener ? readLabel(code, match.index, opener) : match.index + match[0].length;
    if (typeof end !== 'number') return end;
    const keyword = arrow !== undefined || opener === '|' ? matchAt(KEYWORD, code, end)?.[1] : undefined;
    if (keyword)
      return { at: end, message: `"${keyword}" is a keyword, and cannot name a node. Give the node another name.` };
    at = end;
  }
  return undefined;
}
