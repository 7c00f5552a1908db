import type * as Unbash from 'unbash';
import type { Fence } from '../../model/outline.js';
import { lineAt, lineStart } from '../../model/text.js';
import { lazyLibrary } from '../../support/lazy.js';

const unbash = lazyLibrary<typeof Unbash>('unbash');

export const SHELL_LANGUAGES: ReadonlySet<string> = new Set(['bash', 'sh', 'shell']);

/** Parses a shell block, without running it, and returns its first syntax error. */
export function shellErrorIn(fence: Fence, text: string): Fence['shellError'] {
  // A fence in a list or quote is indented, and a here-document must end at the margin.
  const margin = fence.start - lineStart(text, fence.start);
  const lines = text.slice(fence.code.start, fence.code.end).split('\n');
  const script = lines.map((line) => line.slice(Math.min(margin, /^[ \t>]*/.exec(line)?.[0].length ?? 0))).join('\n');
  const [error] = unbash().parse(script).errors ?? [];
  if (!error) return undefined;
  const line = script.slice(0, Math.min(error.pos, script.trimEnd().length)).split('\n').length;
  const offset = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, fence.code.start);
  return { ...lineAt(text, offset), message: error.message };
}
