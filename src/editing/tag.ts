import { tagText, wholeTag } from '../conventions/index.js';
import type { Snapshot } from '../engine/workspace.js';
import { insertAt, type TextEdit } from '../model/edits.js';
import { TraceLintError } from '../model/errors.js';
import type { Tag } from '../model/facts.js';
import { findItem, type Link, localId } from '../model/project.js';
import { lineEnd, lineStart, matchAt, skip, type Span, spanAt } from '../model/text.js';
import { readFile } from '../readers/read-file.js';
import { commentSpans } from '../readers/source.js';
import { assertEditable } from './refusals.js';
import type { EditSession } from './session.js';
import { aboveAttachments, afterPreamble, commentIn, findDeclaration, findSymbol } from './tag-placement.js';

/** The stretch of comments at the top of a file. */
function header(text: string, comments: readonly Span[]): Span {
  const start = afterPreamble(text);
  let end = start;
  for (let comment; (comment = spanAt(comments, skip(/[ \t]*\n?[ \t]*/y, text, end)));) end = comment.end;
  return { start, end };
}

/** Adds to a list that is on one line and ends there. */
function joined(text: string, last: Tag, addition: string): TextEdit | undefined {
  const end = skip(/(?: \([^()\n]*\))?/y, text, last.end);
  const isPlainList =
    lineStart(text, last.start) <= last.at &&
    matchAt(/[.*\s]*(?:\/|-->|""")?[ \t]*$/my, text.slice(0, lineEnd(text, end)), end);
  return isPlainList ? insertAt(end, `, ${addition}`) : undefined;
}

/** Adds the tag to the session's draft, and returns its text; or nothing, if it is there already. */
export function addTag(
  session: EditSession,
  { project, stored, layout }: Snapshot,
  id: string,
  path: string,
  symbolName: string | undefined,
): string | undefined {
  const [near, another] = id.includes('/') ? [] : project.lookUp(id, path);
  const item = near && !another ? near : findItem(project, id);
  assertEditable('tag', item);
  const shown = session.workspace.shown(path);
  const file = stored.find((each) => each.path === path);
  if (!session.draft.kindOf(path)) throw new TraceLintError(`${shown}: no such file.`);
  if (file?.role.kind !== 'source' || file.facts.unread || file.facts.exempt)
    throw new TraceLintError(`${shown} is not a source or test file that trace-lint reads.`);

  const { text, isTest, role } = file;
  const input = { ...layout.settingsAt(path).readOptions, symbols: 'all' as const, path, text, isTest };
  const comments = commentSpans(input, role.language);
  const facts = readFile(input, role);
  if (symbolName !== undefined && facts.problems)
    throw new TraceLintError(`${shown} does not parse, so its symbols are unknown.`);
  const symbol =
    symbolName !== undefined && role.language === 'script'
      ? findSymbol(facts.symbols ?? [], symbolName, shown)
      : undefined;
  const start = symbol
    ? symbol.start
    : symbolName === undefined
      ? undefined
      : findDeclaration(text, comments, symbolName, shown);
  const line = start === undefined ? undefined : lineStart(text, start);
  const isInline = start !== undefined && /\S/.test(text.slice(line, start));
  const above =
    start === undefined || line === undefined
      ? header(text, comments)
      : { start: isInline ? line : aboveAttachments(text, comments, line), end: start };

  const isOwn = ({ tag }: Link): boolean =>
    (tag.start >= above.start && tag.end <= above.end) ||
    (symbol !== undefined && file.facts.symbols?.[tag.symbol ?? -1]?.start === symbol.start);
  const present = project.linksIn(file).filter(isOwn);
  if (present.some(({ target, tag }) => target === item && (isTest || tag.kind !== 'validates'))) return undefined;

  const last = present.findLast(
    ({ tag }) =>
      tag.kind === (isTest ? 'validates' : 'implements') && !tag.implied && !tag.formal && spanAt(comments, tag.start),
  )?.tag;
  // From outside its own project, an ID needs that project's folder.
  const reached = project.lookUp(localId(item), path);
  const isFar = item.namespace !== '' && (reached.length > 1 || reached[0] !== item);
  const written = isFar ? `${item.namespace}/${tagText(item)}` : tagText(item);
  const tag = wholeTag(item, { isTest, onSymbol: start !== undefined }, written);
  const indent = matchAt(/[ \t]*/y, text, line ?? text.length)?.[0] ?? '';
  const comment = commentIn(path, role.language, tag, start !== undefined);
  const fresh = isInline
    ? insertAt(start, `/* ${tag} */ `)
    : insertAt(above.start, `${indent}${comment}\n${start === undefined && above.end > above.start ? '\n' : ''}`);
  session.draft.edit(path, [(last && tag.endsWith(`: ${written}`) ? joined(text, last, written) : undefined) ?? fresh]);
  return tag;
}
