// The symbols of a file in any language but TypeScript and JavaScript.
import type { CodeOutline, Declarations } from '../../../model/code-outline.js';
import { extensionOf } from '../../../model/paths.js';
import type { Span } from '../../../model/text.js';
import { binderOf, outlinedSymbolFor } from '../binding.js';
import { cpp } from './cpp.js';
import { csharp } from './csharp.js';
import { dart } from './dart.js';
import { gherkinDeclarations } from './gherkin.js';
import { go } from './go.js';
import type { Grammar } from './grammar.js';
import { groovy, java, kotlin } from './jvm.js';
import { layoutOf } from './layout.js';
import { declarationsOf } from './outliner.js';
import { php } from './php.js';
import { python } from './python.js';
import { ruby } from './ruby.js';
import { rust, SIGN_OF_RUST_TESTS } from './rust.js';
import { elixir, lua, shell } from './scripting.js';
import { swift } from './swift.js';

const BY_LANGUAGE: Partial<Record<string, Grammar>> = {
  ...{ python, java, kotlin, groovy, go, rust, c: cpp, csharp },
  ...{ php, ruby, elixir, lua, shell },
};
/** These share their comments, and so the name of their language, with one of the above. */
const BY_EXTENSION: Partial<Record<string, Grammar>> = { swift, dart };

export interface ScannedFile {
  path: string;
  text: string;
  isTest: boolean;
  comments: readonly Span[];
  strings: readonly Span[];
}

export const mayHoldTests = ({ text, isTest }: Pick<ScannedFile, 'text' | 'isTest'>, language: string): boolean =>
  isTest || (language === 'rust' && SIGN_OF_RUST_TESTS.test(text));

/** Whether a finding can depend on the outline of a file that holds tests. */
export const mayHoldSkips = ({ text }: ScannedFile, language: string): boolean =>
  BY_LANGUAGE[language]?.signOfSkip?.test(text) ?? true;

export function outlineByLayout({ path, text, isTest, comments, strings }: ScannedFile, language: string): CodeOutline {
  const grammar = BY_LANGUAGE[language] && (BY_EXTENSION[extensionOf(path)] ?? BY_LANGUAGE[language]);
  if (!grammar && language !== 'gherkin') return { symbols: [], bindingAt: () => ({}) };
  const layout = layoutOf(text, comments, strings, grammar?.prepare);
  const declarations: Declarations = grammar ? declarationsOf(layout, grammar, isTest) : gherkinDeclarations(layout);
  const { symbols } = declarations;
  // A feature file has only one feature, so its header is about that.
  const codeStart = grammar ? layout.written.search(/\S/) : -1;
  const bindingAt = binderOf(text, comments, declarations, (block, next) =>
    outlinedSymbolFor(block, next, symbols, text, codeStart),
  );
  return { ...declarations, bindingAt };
}
