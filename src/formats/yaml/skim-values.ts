// The values of everyday YAML: those that end on their line, and block scalars.
import { lineEnd, matchAt, skip } from '../../model/text.js';
import { Unsure } from '../unsure.js';
import type { Pair, YamlNode } from './nodes.js';

const QUOTED = /"(?:[^"\\\n]|\\["\\])*"|'(?:[^'\n]|'')*'/y;
/** It ends before `: ` or ` #`. */
const PLAIN = /(?:[^\s\-?:,[\]{}#&*!|>'"%@`]|-(?=[\w-]))(?:[^ \n:]|:(?![ \n]|$)| +(?=[^ \n#:]))*/y;
const PLAIN_IN_BRACKETS = /(?:[^\s\-?:,[\]{}#&*!|>'"%@`]|-(?=\w))(?:[^ \n:,[\]{}]|:(?=[\w/])| +(?=[^ \n#:,[\]{}]))*/y;
export const SPACES = / */y;

export function scalarAt(text: string, start: number, plain = PLAIN): YamlNode | undefined {
  const mark = text[start];
  const isQuoted = mark === '"' || mark === "'";
  const end = skip(isQuoted ? QUOTED : plain, text, start);
  if (end === start) return undefined;
  if (!isQuoted) return { kind: 'scalar', start, end, text: text.slice(start, end), isQuoted };
  const inner = text.slice(start + 1, end - 1);
  return { kind: 'scalar', start, end, text: inner.replace(mark === '"' ? /\\(.)/g : /'(')/g, '$1'), isQuoted };
}

/** Reads what stands between two brackets and their commas, and gives the offset after the closer. */
function readEntries(text: string, opener: number, closer: string, readEntry: (at: number) => number): number {
  let at = skip(SPACES, text, opener + 1);
  while (text[at] !== closer) {
    at = skip(SPACES, text, readEntry(at));
    if (text[at] === ',') at = skip(SPACES, text, at + 1);
    else if (text[at] !== closer) throw new Unsure('a rare entry in brackets');
  }
  return at + 1;
}

function listInBrackets(text: string, start: number): YamlNode {
  const items: YamlNode[] = [];
  const end = readEntries(text, start, ']', (at) => {
    const item = valueOnLine(text, at, PLAIN_IN_BRACKETS);
    items.push(item);
    return item.end;
  });
  return { kind: 'list', start, end, items };
}

function mapInBrackets(text: string, start: number): YamlNode {
  const pairs: Pair[] = [];
  const end = readEntries(text, start, '}', (at) => {
    const key = scalarAt(text, at, PLAIN_IN_BRACKETS);
    if (!key || !text.startsWith(': ', key.end)) throw new Unsure('a rare key');
    const value = valueOnLine(text, skip(SPACES, text, key.end + 1), PLAIN_IN_BRACKETS);
    pairs.push({ key, value });
    return value.end;
  });
  return { kind: 'map', start, end, pairs };
}

export function valueOnLine(text: string, start: number, plain = PLAIN): YamlNode {
  if (text[start] === '[') return listInBrackets(text, start);
  const value = text[start] === '{' ? mapInBrackets(text, start) : scalarAt(text, start, plain);
  if (!value) throw new Unsure('a rare value');
  return value;
}

const BLOCK_HEADER = /([|>])(-?)\n(?=( +)[^ \n])/y;

/** The `|` or `>` at an offset, with the lines below it that are deeper than `outerIndent`. */
export function blockScalarAt(text: string, start: number, outerIndent: number): YamlNode {
  const [header = '', style, strips, indent = ''] = matchAt(BLOCK_HEADER, text, start) ?? [];
  if (indent.length <= outerIndent) throw new Unsure('a rare block of text');
  const from = start + header.length;
  let end = from;
  for (let at = from; text.startsWith(indent, (at = skip(/\n*/y, text, at))); at = end) end = lineEnd(text, at) + 1;
  const written = text.slice(from, end);
  const lines = written.split('\n').map((line) => line.slice(indent.length));
  const isFolded = style === '>';
  // White space at the ends of lines has rules of its own.
  if (end > text.length || /^ +$/m.test(written) || matchAt(/\n* +(?:\n|$)/y, text, end))
    throw new Unsure('white space in a block of text');
  if (isFolded && lines.some((line) => line.startsWith(' '))) throw new Unsure('indents in folded text');
  const literal = lines.join('\n').slice(0, -1);
  const content = isFolded ? literal.replace(/\n(\n*)/g, (_, blanks: string) => blanks || ' ') : literal;
  return { kind: 'scalar', start, end, text: strips ? content : `${content}\n`, isQuoted: false };
}
