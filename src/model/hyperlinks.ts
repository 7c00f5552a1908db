// Where a link in a document points.
import { folderOf, joinPath, relativePath } from './paths.js';
import { anyOf, sequence } from './patterns.js';

export interface Destination {
  /** The project path; the linking file's own for a link that is only an anchor. */
  path: string;
  /** `rooted` starts at the repository's root, and `absolute` at a machine's. */
  style: 'anchor' | 'relative' | 'rooted' | 'absolute';
  /** Decoded, without the `#`. */
  anchor: string;
}

const SYSTEM_FOLDER = /\/(?:home|Users|root|opt|mnt|tmp|var|usr|srv|private|Volumes|workspaces?)\//;
const MACHINE_PATH = sequence([/^/, anyOf(/file:|[a-z]:[\\/]|\\\\|~\//, SYSTEM_FOLDER)], 'i');

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A link as its path, and the query and anchor after it. */
export function splitUrl(url: string): [path: string, suffix: string] {
  const at = url.search(/[?#]/);
  return at < 0 ? [url, ''] : [url.slice(0, at), url.slice(at)];
}

/** Nothing for a link with a variable in it. For an absolute link, `path` is the machine's path, with `/`. */
export function destinationOf(url: string, from: string, root: string): Destination | undefined {
  if (/[{}<>$]|%7B/.test(url)) return undefined;
  const [written, suffix] = splitUrl(url);
  const path = decoded(written);
  const anchor = decoded(suffix.split('#')[1] ?? '');
  if (path === '') return { path: from, style: 'anchor', anchor };
  if (MACHINE_PATH.test(path) || path.startsWith(`${root}/`)) {
    return {
      path: path.replaceAll('\\', '/').replace(/^file:(?:\/\/(?:localhost)?)?/i, ''),
      style: 'absolute',
      anchor,
    };
  }
  return path.startsWith('/')
    ? { path: joinPath(path), style: 'rooted', anchor }
    : { path: joinPath(folderOf(from), path), style: 'relative', anchor };
}

export const encodePath = (path: string): string =>
  path.replace(/[ %()<>#?]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);

/** The link, as written, pointed from `from` at `to`. Its anchor, its `./` and its closing `/` stay. */
export function retarget(written: string, from: string, to: string): string {
  const [path, suffix] = splitUrl(written);
  const relative = relativePath(from, to);
  const dot = path.startsWith('./') && !relative.startsWith('.') ? './' : '';
  const encoded = path.includes(' ') ? relative : /%[89a-f]/i.test(path) ? encodeURI(relative) : encodePath(relative);
  return `${dot}${encoded}${path.endsWith('/') ? '/' : ''}${suffix}`;
}
