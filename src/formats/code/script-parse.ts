import type * as Oxc from 'oxc-parser';
import { extensionOf } from '../../model/paths.js';
import type { Span } from '../../model/text.js';
import { optionalLibrary } from '../../support/lazy.js';
import { typescriptEslint } from '../../support/typescript-eslint.js';
import type { ReadInput } from '../input.js';
import type { Node } from './estree.js';

const oxc = optionalLibrary<typeof Oxc>('oxc-parser');

export interface ParsedScript {
  comments: Span[];
  /** Building the tree costs more than parsing, so it waits until it is asked for. */
  program: () => Node;
}

/** In plain TypeScript `<T>x` is a cast; everywhere else it may be JSX. */
export const allowsJsx = (path: string): boolean => !/\.[cm]?ts$/i.test(path);

function parseNatively({ parseSync }: typeof Oxc, { path, text }: ReadInput): ParsedScript | undefined {
  const lang = /\.d\.[cm]?ts$/.test(path)
    ? 'dts'
    : extensionOf(path) === 'tsx'
      ? 'tsx'
      : allowsJsx(path)
        ? 'jsx'
        : 'ts';
  for (const sourceType of ['module', 'commonjs'] as const) {
    const result = parseSync(path, text, { lang, sourceType, preserveParens: false });
    if (result.errors.length > 0) continue;
    const comments = result.comments.filter(({ start }) => start > 0 || !text.startsWith('#!'));
    return {
      comments: comments.map(({ start, end }) => ({ start, end })),
      program: () => result.program as unknown as Node,
    };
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

/** Nothing, if the file has a syntax error. */
export function parseScript(input: ReadInput): ParsedScript | undefined {
  const native = input.parser === 'native' ? oxc() : undefined;
  return native ? parseNatively(native, input) : parseByReference(input);
}
