import type * as Unbash from 'unbash';
import type { Fence } from '../../model/outline.js';
import { lineAt, lineStart } from '../../model/text.js';
import { optionalLibrary } from '../../support/lazy.js';

export const shellParser = optionalLibrary<typeof Unbash>('unbash');

/** A command substitution is parsed only when it is visited, and keeps its errors to itself. */
function firstError(script: string): { pos: number; message: string } | undefined {
  let first: ReturnType<typeof firstError>;
  JSON.stringify(shellParser()?.parse(script), (key, value: unknown) => {
    if (key === 'errors' && Array.isArray(value)) first ??= value[0] as typeof first;
    return value;
  });
  return first;
}

/** Parses a shell block, without running it, and returns its first syntax error. */
export function shellErrorIn(fence: Fence, text: string): Fence['shellError'] {
  // A fence in a list or quote is indented, and a here-document must end at the margin.
  const margin = fence.start - lineStart(text, fence.start);
  const lines = text.slice(fence.code.start, fence.code.end).split('\n');
  const script = lines.map((line) => line.slice(Math.min(margin, /^[ \t>]*/.exec(line)?.[0].length ?? 0))).join('\n');
  const error = firstError(script);
  if (!error) return undefined;
  const line = script.slice(0, Math.min(error.pos, script.trimEnd().length)).split('\n').length;
  const offset = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, fence.code.start);
  return { ...lineAt(text, offset), message: error.message };
}
