// Whether the comment round a tag, or the one that opens its file, names a document.
import { memoize, remembered } from '../model/collections.js';
import type { Tag } from '../model/facts.js';
import type { ProjectFile } from '../model/project.js';
import { lineEnd, lineStart, matchAt } from '../model/text.js';

const COMMENT_LINE = /[ \t]*(?:\/[/*]|[*#;]|--|<!--|""")/y;
const PATH = /[\w.-]+(?:\/[\w.-]+)+|[\w.-]+\.(?:mdx?|ya?ml|rst|adoc|[ct]sv|json|xlsx)\b/g;

/** A line with the comment lines above and below it. */
export function commentAt(text: string, line: number): string {
  let [start, end] = [line, lineEnd(text, line)];
  while (start > 0 && matchAt(COMMENT_LINE, text, lineStart(text, start - 1))) start = lineStart(text, start - 1);
  while (end < text.length && matchAt(COMMENT_LINE, text, end + 1)) end = lineEnd(text, end + 1);
  return text.slice(start, end);
}

const withoutEnds = (path: string): string =>
  path.replace(/^[./]+|(?:\.(?:mdx?|ya?ml|rst|adoc|[ct]sv|json|xlsx))?\.*$/g, '');

const pathsNear = memoize(({ text }: ProjectFile) =>
  remembered((line: number) => (commentAt(text, line).match(PATH) ?? []).map((path) => `/${withoutEnds(path)}`)),
);

/** It may be named by any end of its path, with or without its extension. */
export function namesFile(file: ProjectFile, { start }: Tag, path: string): boolean {
  const whole = `/${withoutEnds(path)}`;
  return [lineStart(file.text, start), 0].some((line) => pathsNear(file)(line).some((named) => whole.endsWith(named)));
}
