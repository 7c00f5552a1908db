// The features, rules and scenarios of a feature file.
import type { Declarations, OutlinedSymbol } from '../../../model/code-outline.js';
import { spreadInactivity } from '../inactivity.js';
import type { Layout } from './layout.js';

const KEYWORD = /(Feature|Rule|Scenario(?: Outline| Template)?|Examples?|Background)/.source;
const LINE = new RegExp(String.raw`^([ \t]*)(?:(@.*)|${KEYWORD}:[ \t]*(.*))`, 'gm');
const SKIP_TAG = /(?<!\S)@(?:skip|skipped|ignored?|disabled|wip|pending)(?!\S)/i;
const LEVELS: Partial<Record<string, number>> = { Feature: 0, Rule: 1, Examples: 3 };
const SCENARIO_LEVEL = 2;

function kindOf(keyword: string): OutlinedSymbol['kind'] {
  if (keyword === 'Feature' || keyword === 'Rule') return 'suite';
  return keyword === 'Examples' || keyword === 'Background' ? 'constant' : 'test';
}

export function gherkinDeclarations({ code, written }: Layout): Declarations {
  const symbols: OutlinedSymbol[] = [];
  const open: { index: number; level: number }[] = [];
  let [tagsStart, isSkipped]: [number | undefined, boolean] = [undefined, false];
  for (const { 0: line, 1: indent = '', 2: tags, 3: keyword = '', 4: title = '', index } of code.matchAll(LINE)) {
    tagsStart ??= index + indent.length;
    isSkipped ||= SKIP_TAG.test(tags ?? '');
    if (tags !== undefined) continue;
    const level = LEVELS[keyword] ?? SCENARIO_LEVEL;
    // What ends here leaves out the comments that stand above this.
    const end = code.slice(0, tagsStart).trimEnd().length;
    while ((open.at(-1)?.level ?? -1) >= level) (symbols[open.pop()?.index ?? -1] as OutlinedSymbol).end = end;
    const label = { start: index + line.length - title.length, end: index + line.trimEnd().length };
    const name = written.slice(label.start, label.end) || keyword;
    // Each row of an outline fills in `<degrees>`, and behave puts the file's name before a feature's.
    const titles = [[name], keyword === 'Feature' ? ['', `.${name}`] : name.split(/<[^<>]*>/)];
    const symbol: OutlinedSymbol = { name, kind: kindOf(keyword), label, titles, start: tagsStart, end: code.length };
    if (open.length > 0) symbol.parent = open.at(-1)?.index;
    if (keyword === 'Rule') symbol.isOptional = true;
    if (isSkipped) symbol.inactive = 'skipped';
    open.push({ index: symbols.push(symbol) - 1, level });
    [tagsStart, isSkipped] = [undefined, false];
  }
  const declarations = { symbols };
  spreadInactivity(declarations);
  return declarations;
}
