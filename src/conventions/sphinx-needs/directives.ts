// The directives of reStructuredText and of MyST, without those that are only shown as examples.
import { type Line, linesOf, type Span, spanOf } from '../../model/text.js';

/** The span is the value. */
export interface Option extends Span {
  name: string;
}

export interface Directive extends Span {
  name: string;
  argument: string;
  options: Option[];
}

export interface Directives {
  directives: Directive[];
  /** Code and comments, in order. */
  literal: Span[];
}

const RST_DIRECTIVE = /^(?:[-*] +){0,8}\.\. +([\w:-]+?) ?::(.*)/;
const RST_COMMENT = /^\.\.(?: +(?![_[|])|$)/;
const MYST_OPENING = /^(`{3,}|~{3,}|:{3,}) ?(?:\{([\w:-]+)\})?(.*)/;
const SHOWS_CODE = /^(?:code|code-block|code-cell|sourcecode|parsed-literal|raw|uml|mermaid)$/;
const OPTION = /^(\s*:([\w+-]+):\s*)/;
const YAML_OPTION = /^(\s*([\w-]+):\s*)/;

const indentOf = ({ text }: Line): number => text.search(/\S/);

/** A title may wrap before the options begin, and an option's value may too. */
function optionsFrom(lines: readonly Line[], first: number): Option[] {
  const options: Option[] = [];
  const isYaml = lines[first]?.text.trim() === '---';
  for (let index = first + Number(isYaml), line; (line = lines[index]); index++) {
    const content = line.text.trim();
    if (
      content === '' ||
      /^(?:---|```|~~~|:::)/.test(content) ||
      RST_DIRECTIVE.test(content) ||
      content.startsWith('.. ')
    )
      break;
    const [, opening = '', name] = (isYaml ? YAML_OPTION : OPTION).exec(line.text) ?? [];
    const last = options.at(-1);
    if (name !== undefined) options.push({ name, start: line.start + opening.length, end: line.end });
    else if (last && (isYaml || indentOf(line) > indentOf(lines[first] as Line))) last.end = line.end;
    else if (last) break;
  }
  return options;
}

export function rstDirectives(text: string, span?: Span): Directives {
  const lines = linesOf(text, span);
  const found: Directives = { directives: [], literal: [] };
  /** The blocks that are still open. Each grows with every line that is indented below it. */
  const open: { block: Span; indent: number; isLiteral: boolean }[] = [];
  let lastEnd = 0;
  const closeDownTo = (indent: number): void => {
    for (let top; (top = open.at(-1)) && top.indent >= indent; open.pop())
      top.block.end = Math.max(top.block.end, lastEnd);
  };
  lines.forEach((line, index) => {
    const indent = indentOf(line);
    if (indent < 0) return;
    closeDownTo(indent);
    lastEnd = line.end;
    if (open.at(-1)?.isLiteral) return;
    const content = line.text.trim();
    const [, name, argument = ''] = RST_DIRECTIVE.exec(content) ?? [];
    if (name !== undefined && !SHOWS_CODE.test(name)) {
      const block = { ...spanOf(line), name, argument, options: optionsFrom(lines, index + 1) };
      found.directives.push(block);
      open.push({ block, indent, isLiteral: false });
    } else if (name !== undefined || RST_COMMENT.test(content) || content.endsWith('::')) {
      const block = { start: content.startsWith('..') ? line.start : line.end, end: line.end };
      found.literal.push(block);
      open.push({ block, indent, isLiteral: true });
    }
  });
  closeDownTo(0);
  return found;
}

export function mystDirectives(text: string): Directives {
  const lines = linesOf(text);
  const found: Directives = { directives: [], literal: [] };
  const open: { block: Span; fence: string; name: string | undefined }[] = [];
  const isLiteral = (name: string | undefined): boolean =>
    name === undefined || name === 'eval-rst' || SHOWS_CODE.test(name);
  lines.forEach((line, index) => {
    const [, fence, name, argument = ''] = MYST_OPENING.exec(line.text.trim()) ?? [];
    const top = open.at(-1);
    if (fence === undefined) return;
    if (top && name === undefined && argument === '' && fence.startsWith(top.fence)) {
      open.pop();
      top.block.end = line.end;
      if (top.name !== 'eval-rst') return;
      const inner = rstDirectives(text, top.block);
      found.literal.pop();
      for (const directive of inner.directives) found.directives.push(directive);
      for (const literal of inner.literal) found.literal.push(literal);
    } else if (!top || !isLiteral(top.name)) {
      const span = { start: line.start, end: text.length };
      const directive =
        name === undefined || isLiteral(name)
          ? undefined
          : { ...span, name, argument, options: optionsFrom(lines, index + 1) };
      if (directive) found.directives.push(directive);
      else found.literal.push(span);
      open.push({ block: directive ?? span, fence, name });
    }
  });
  return found;
}
