// Wraps each rule of the core as an ESLint rule.
import type { Rule as Eslint } from 'eslint';
import { applyEdits, type TextEdit } from '../src/model/edits.js';
import type { Rule } from '../src/model/rule.js';
import { LineIndex, type Position, withLineFeeds } from '../src/model/text.js';
import type { DiagnosticView } from '../src/session/findings.js';
import { runOf } from './findings.js';

/** The core counts `\r\n` as one character, and ESLint as two. */
function eslintFix(source: string, edits: readonly TextEdit[]): Eslint.Fix {
  const inSource = (offset: number): number => {
    for (let at = source.indexOf('\r\n'); at >= 0 && at < offset; at = source.indexOf('\r\n', at + 2)) offset++;
    return offset;
  };
  const [start, end] = [Math.min(...edits.map((edit) => edit.start)), Math.max(...edits.map((edit) => edit.end))];
  const shifted = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const text = applyEdits(withLineFeeds(source).slice(start, end), shifted);
  return { range: [inSource(start), inSource(end)], text: text.replaceAll('\n', /\r\n?|\n/.exec(source)?.[0] ?? '\n') };
}

/** In JavaScript, U+2028 and U+2029 end a line too, and columns count from 0. */
function scriptPoint(source: string, line: number, column: number): Position {
  if (!/[\u2028\u2029]/.test(source)) return { line, column: column - 1 };
  const text = withLineFeeds(source);
  const lines = text.slice(0, new LineIndex(text).offsetOf({ line, column })).split(/[\n\u2028\u2029]/);
  return { line: lines.length, column: lines.at(-1)?.length ?? 0 };
}

/** Turns a line and a column of the core into ESLint's. */
type Locate = (line: number, column: number) => Position;

function report(context: Eslint.RuleContext, found: DiagnosticView, point: Locate): void {
  const { fix, elsewhere } = found;
  const edits = fix?.edits;
  const apply = edits && ((): Eslint.Fix => eslintFix(context.sourceCode.text, edits));
  // Text goes in as data, so that braces in it are not taken for placeholders.
  context.report({
    messageId: 'text',
    data: { text: elsewhere ? `${found.path}:${found.line}: ${found.message}` : found.message },
    loc: elsewhere
      ? point(1, 1)
      : { start: point(found.line, found.column), end: point(found.endLine, found.endColumn) },
    ...(fix &&
      apply &&
      (fix.unsafe ? { suggest: [{ messageId: 'text', data: { text: fix.title }, fix: apply }] } : { fix: apply })),
  });
}

export function eslintRule(rule: Rule): Eslint.RuleModule {
  return {
    meta: {
      type: 'problem',
      docs: { description: rule.description },
      messages: { text: '{{text}}' },
      schema: [],
      ...(rule.fixable && { fixable: 'code', hasSuggestions: true }),
    },
    create(context) {
      // A code block that a processor cut out of a file is an example, not a file of the project.
      if (context.filename !== context.physicalFilename) return {};
      const run = runOf(context.sourceCode);
      if (rule.level === 'off') run.turnedOn.push(rule.name);
      const check = (point: Locate): void => {
        const onFailure = (text: string): void =>
          context.report({ messageId: 'text', data: { text }, loc: point(1, 1) });
        // ESLint has one level for a whole rule, and would fail on what the command line only warns of.
        for (const found of run.diagnostics(context, onFailure))
          if (found.rule === rule.name && !found.isSoftened) report(context, found, point);
      };
      return {
        Program: () => check((line, column) => scriptPoint(context.sourceCode.text, line, column)),
        root: () => check((line, column) => ({ line, column })),
      };
    },
  };
}
