// The `#if` lines of C, C++ and C#.
import { blanked, outermost, type Span } from '../../../model/text.js';
import type { Layout } from './layout.js';

const DIRECTIVE = /^[ \t]*#[ \t]*(\w*)((?:.*\\\n)*.*)/gm;

interface Branch extends Span {
  isFirst: boolean;
  isNever: boolean;
}

function directivesIn(code: string): { lines: Span[]; branches: Branch[] } {
  const lines: Span[] = [];
  const branches: Branch[] = [];
  const open: Branch[] = [];
  for (const { 0: line, 1: word = '', 2: condition = '', index } of code.matchAll(DIRECTIVE)) {
    const end = index + line.length;
    lines.push({ start: index, end });
    const closed = /^(?:el|endif)/.test(word) ? open.pop() : undefined;
    if (closed) closed.end = index;
    if (!/^(?:if|el)/.test(word)) continue;
    const isNever = /if$/.test(word) && /^(?:0|false)$/.test(condition.trim());
    const branch = { start: end, end: code.length, isFirst: !closed, isNever };
    open.push(branch);
    branches.push(branch);
  }
  return { lines, branches };
}

const countOf = (mark: string, text: string): number => text.split(mark).length;

/** Blanks the directives, and each `#else` that opens or closes the same brace as its `#if` did. */
export function withoutDirectives(code: string): string {
  const { lines, branches } = directivesIn(code);
  const plain = blanked(code, lines);
  const repeats = outermost(branches.filter(({ isFirst }) => !isFirst)).filter(({ start, end }) => {
    const branch = plain.slice(start, end);
    return countOf('{', branch) !== countOf('}', branch);
  });
  return blanked(plain, repeats);
}

/** What stands under `#if 0`. */
export const neverCompiled = ({ written }: Layout): Span[] =>
  outermost(directivesIn(written).branches.filter(({ isNever }) => isNever));

/** The branches that hold no other. One round a whole test has no say in what the test does. */
export const sometimesCompiled = ({ written }: Layout): Span[] =>
  directivesIn(written).branches.filter(({ end }, index, all) => end <= (all[index + 1]?.start ?? end));
