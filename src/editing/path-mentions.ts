// An ID in the name of a file or folder changes only if that moves. Otherwise the path would lead nowhere.
import { groupBy } from '../model/collections.js';
import { nameOf } from '../model/paths.js';
import { lineUpTo, matchAt, type Span } from '../model/text.js';

/** `.md`, `_payments.test.ts`; but not `.01` or a sentence's full stop. */
const REST_OF_FILE_NAME = /^[\w.-]*\.[a-z][a-z\d]{1,9}$/;

export type PathVerdict = 'moves' | 'stays' | 'no-path';

/** `paths` are all the project's files and folders. */
export function pathJudge(
  paths: readonly string[],
  moves: ReadonlyMap<string, string>,
): (text: string, id: Span) => PathVerdict {
  const byName = groupBy(paths, nameOf);
  const isRenamed = (path: string): boolean => nameOf(moves.get(path) ?? path) !== nameOf(path);
  return (text, { start, end }) => {
    const before = /[\w./-]*$/.exec(lineUpTo(text, start, 300))?.[0] ?? '';
    const rest = (matchAt(/[\w.-]*/y, text, end)?.[0] ?? '').replace(/\.+$/, '');
    const written = before.replace(/^[./]+/, '') + text.slice(start, end) + rest;
    const namesakes = byName.get(nameOf(written)) ?? [];
    const isFolder = namesakes.length > 0 && (rest !== '' || before.includes('/') || text[end] === '/');
    if (!isFolder && !REST_OF_FILE_NAME.test(rest)) return 'no-path';
    const fitting = namesakes.filter((path) => `/${path}`.endsWith(`/${written}`));
    const meant = fitting.length > 0 ? fitting : namesakes;
    return meant.length > 0 && meant.every(isRenamed) ? 'moves' : 'stays';
  };
}
