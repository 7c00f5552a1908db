// How far the name of a spec reaches.
import { isAttached } from '../formats/code/binding.js';
import type { FoundMarker } from '../formats/ids/markers.js';
import type { ScopeMarker } from '../model/facts.js';
import { anyOf, sequence } from '../model/patterns.js';
import { lineAt, lineStart, matchAt, skip, type Span } from '../model/text.js';

/** Gives markers their reach: their line if they are inline, else `own`, else all that follows `start`. */
export function reaching(markers: readonly FoundMarker[], text: string, start?: number, own?: Span): ScopeMarker[] {
  let line = { start: 0, end: -1 };
  return markers.flatMap(({ heads, ...marker }, index): ScopeMarker | ScopeMarker[] => {
    const to = own?.end ?? text.length;
    if (marker.start > line.end) line = lineAt(text, marker.start);
    // In `002-cafe 1.2, 003-deck 2.1`, each name holds from where it stands.
    const opensLine = (markers[index - 1]?.start ?? -1) < line.start;
    const { inline, ...hint } = marker;
    if (inline) {
      const onLine = { ...marker, from: opensLine ? line.start : marker.start, to: line.end };
      return heads ? [onLine, { ...hint, from: line.end, to }] : onLine;
    }
    // The first marker of a comment also scopes the tags above it there, unless it notes a later change to the code.
    if (matchAt(/ [-–—] (?!Property)/y, text, marker.end)) return { ...marker, inProse: true, from: marker.start, to };
    return { ...marker, from: index === 0 ? (own?.start ?? start ?? marker.start) : marker.start, to };
  });
}

const ANNOTATION = /@|#\[|\[[A-Z]/;
const KEYWORD = /(?:\w+ ){0,5}(?:def|class|fn|func|fun|function|struct|void)\b/;
const DECLARATION = sequence([anyOf(ANNOTATION, KEYWORD, /[^\n]*\{\n/)], 'y');

/** In a language that is read without a syntax tree: the declaration that a comment documents or lies in, by indentation. */
export function indentedBlockOf(text: string, comment: Span): Span | undefined {
  const start = skip(/[ \t]*/y, text, comment.start);
  const indent = start - lineStart(text, start);
  const isDocstring = matchAt(/[rRuU]?["']/y, text, start) !== null;
  const documentsNext =
    !isDocstring && isAttached(text, comment) && matchAt(DECLARATION, text, skip(/\s*/y, text, comment.end));
  if (!documentsNext && indent === 0) return undefined;
  // A declaration ends at the next line that is no deeper, once its body has begun.
  const level = documentsNext ? indent : indent - 1;
  const lines = /\n([ \t]*)\S/g;
  lines.lastIndex = comment.end;
  for (let inBody = !documentsNext, line; (line = lines.exec(text));) {
    if ((line[1]?.length ?? 0) > level) inBody = true;
    else if (inBody && !line[0].endsWith(')')) return { start: comment.start, end: line.index };
  }
  return { start: comment.start, end: text.length };
}
