import type * as Oxc from 'oxc-parser';
import type { ReadProblem } from '../../model/facts.js';
import { extensionOf } from '../../model/paths.js';
import { replacing, type Span, spanOf } from '../../model/text.js';
import { optionalLibrary } from '../../support/lazy.js';
import { typescriptEslint } from '../../support/typescript-eslint.js';
import type { ReadInput } from '../input.js';
import type { Node } from './estree.js';
import { depthProblem } from './script-depth.js';
import { type Sketch, sketchOf } from './script-sketch.js';

const oxc = optionalLibrary<typeof Oxc>('oxc-parser');

export interface ParsedScript {
  comments: Span[];
  /**
   * Building the tree costs more than parsing, so it waits until it is asked for. It may leave out the bodies of the
   * tests that `isNeeded` has no use for.
   */
  program: (isNeeded?: (testBody: Span) => boolean) => Node;
}

/** In plain TypeScript `<T>x` is a cast; everywhere else it may be JSX. */
export const allowsJsx = (path: string): boolean => !/\.[cm]?ts$/i.test(path);

function languageOf(path: string): Oxc.ParserOptions['lang'] {
  if (/\.d\.[cm]?ts$/.test(path)) return 'dts';
  if (extensionOf(path) === 'tsx') return 'tsx';
  return allowsJsx(path) ? 'jsx' : 'ts';
}

/**
 * Four fifths of oxc's time go into writing out a tree, which it spares itself after a fatal error. After a valid
 * program, and only there, the one error in this ending is its last brace.
 */
const FATAL_ENDING = '\nconst _ = 0;}';

function failsOnlyAtEnding({ errors: [error, other] }: Oxc.ParseResult, text: string): boolean {
  const brace = text.length + FATAL_ENDING.length - 1;
  const exportsEnding = text.trimEnd().endsWith('export');
  return (
    !exportsEnding && other === undefined && error?.message === 'Unexpected token' && error.labels[0]?.start === brace
  );
}

function parseNatively(
  { parseSync }: typeof Oxc,
  { path, text }: ReadInput,
  sketch?: Sketch,
): ParsedScript | undefined {
  const parse = (source: string, sourceType: 'module' | 'commonjs' = 'module'): Oxc.ParseResult =>
    parseSync(path, source, { lang: languageOf(path), sourceType, preserveParens: false });
  const commentsIn = ({ comments }: Oxc.ParseResult): Span[] =>
    comments.filter(({ start }) => start > 0 || !text.startsWith('#!')).map(spanOf);

  const checked = sketch && parse(text + FATAL_ENDING);
  if (checked && failsOnlyAtEnding(checked, text)) {
    const program: ParsedScript['program'] = (isNeeded) => {
      const unneeded = isNeeded ? sketch.testBodies.filter((body) => !isNeeded(body)) : [];
      return parse(replacing(text, unneeded, ({ start, end }) => ' '.repeat(end - start))).program as unknown as Node;
    };
    return { comments: commentsIn(checked), program };
  }
  for (const sourceType of ['module', 'commonjs'] as const) {
    const result = parse(text, sourceType);
    if (result.errors.length === 0)
      return { comments: commentsIn(result), program: () => result.program as unknown as Node };
  }
  return undefined;
}

function parseByReference({ path, text }: ReadInput): ParsedScript | undefined {
  const { parse } = typescriptEslint();
  try {
    const program = parse(text, {
      filePath: path,
      sourceType: 'module',
      jsx: allowsJsx(path),
      warnOnUnsupportedTypeScriptVersion: false,
    });
    return {
      comments: program.comments.map(({ range: [start, end] }) => ({ start, end })),
      program: () => program as unknown as Node,
    };
  } catch {
    return undefined;
  }
}

/** With no `parsed`, the file has a syntax error, or is `tooDeep` to be given to a parser. */
export function parseScript(input: ReadInput): { parsed?: ParsedScript; tooDeep?: ReadProblem } {
  const jsx = allowsJsx(input.path);
  const native = input.parser === 'native' ? oxc() : undefined;
  const sketch = native && sketchOf(input.text, jsx);
  const tooDeep = sketch ? undefined : depthProblem(input.text, jsx);
  if (tooDeep) return { tooDeep };
  return { parsed: native ? parseNatively(native, input, sketch) : parseByReference(input) };
}
