// All the symbols of a source file, whether or not it holds a tag.
import { binderOf } from '../formats/code/binding.js';
import { commentsOf } from '../formats/code/file-comments.js';
import { outlineByLayout } from '../formats/code/outline/index.js';
import { allowsJsx, parseScript } from '../formats/code/script-parse.js';
import { skimScript } from '../formats/code/script-tokens.js';
import { symbolsOf } from '../formats/code/symbols.js';
import type { ReadInput } from '../formats/input.js';
import type { CodeOutline } from '../model/code-outline.js';
import type { Span } from '../model/text.js';

function outlineScript(input: ReadInput): CodeOutline {
  const { path, text, isTest } = input;
  const jsx = allowsJsx(path);
  const { parsed } = parseScript(input);
  if (!parsed) {
    const { comments, tests } = skimScript(text, jsx);
    return { symbols: tests, bindingAt: binderOf(text, comments, { symbols: tests }) };
  }
  const { claims, ...declarations } = symbolsOf(parsed.program(), text, isTest);
  return { ...declarations, bindingAt: binderOf(text, parsed.comments, declarations) };
}

export function readCodeOutline(input: ReadInput, language: string): CodeOutline {
  if (language === 'script') return outlineScript(input);
  const strings: Span[] = [];
  const comments = commentsOf(input.text, input.path, language, strings);
  return outlineByLayout({ ...input, comments, strings }, language);
}
