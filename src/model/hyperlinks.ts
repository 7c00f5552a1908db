// Where a link in a document points.
import { childOf, extensionOf, folderOf, isWithin, joinPath, pathBelow, relativePath } from './paths.js';
import { anyOf, sequence } from './patterns.js';

export interface Destination {
  /** The project path; the linking file's own for a link that is only an anchor. */
  path: string;
  /** `rooted` starts at the repository's root, and `absolute` at a machine's. */
  style: 'anchor' | 'relative' | 'rooted' | 'absolute';
  /** Decoded, without the `#`. */
  anchor: string;
  /** A rooted link that was read from the repository's top, where that is above the project's root. */
  isFromTop?: true;
}

/** The files that links lead to. */
export interface LinkSite {
  /** The root's path on this machine, with `/`. */
  readonly root: string;
  /** The root's path from its repository's top; empty at the top, and outside a repository. */
  readonly rootInRepository: string;
  kindOf(path: string): 'file' | 'folder' | undefined;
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

/** The `#` of an entity such as `&#38;` opens no anchor. */
const SUFFIX_MARK = /\?|(?<!&)#|#(?!\d+;|x[\da-f]+;)/i;

/** A link as its path, and the query and anchor after it. */
export function splitUrl(url: string): [path: string, suffix: string] {
  const at = url.search(SUFFIX_MARK);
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

/** The folders and the name that a link spells out, without the steps up before them. */
export function writtenParts(url: string): string[] {
  const path = joinPath(decoded(splitUrl(url)[0]).replaceAll('\\', '/'));
  return path.split('/').filter((part) => part !== '..');
}

/** The file or folder that a path leads to. Site generators and wikis let a link leave out `.md` or say `.html`. */
export function existingTarget(site: LinkSite, path: string): string | undefined {
  const page = path.replace(/\.html$/, '');
  const spellings =
    extensionOf(path) === 'md' ? [path] : [path, `${page}.md`, `${page}.mdx`, childOf(page, 'index.md')];
  return spellings.find((each) => site.kindOf(each));
}

/** The project path of a path from the repository's top. */
export function pathFromTop({ rootInRepository }: LinkSite, path: string): string {
  return isWithin(rootInRepository, path)
    ? pathBelow(rootInRepository, path)
    : relativePath(childOf(rootInRepository, 'file'), path);
}

/** As `destinationOf`, but a link that starts with `/` is tried at the repository's top, then at the project's root. */
export function destinationIn(site: LinkSite, url: string, from: string): Destination | undefined {
  const destination = destinationOf(url, from, site.root);
  if (destination?.style !== 'rooted' || site.rootInRepository === '') return destination;
  const path = pathFromTop(site, destination.path);
  const exists = (each: string): boolean => existingTarget(site, each) !== undefined;
  const namesProject = isWithin(site.rootInRepository, destination.path);
  const isFromTop = exists(path) || (namesProject && !exists(destination.path));
  return isFromTop ? { ...destination, path, isFromTop } : destination;
}

const percentEncoded = (char: string): string => `%${char.charCodeAt(0).toString(16).toUpperCase()}`;

export const encodePath = (path: string): string => path.replace(/[ %()<>#?]/g, percentEncoded);

/** A quote may end an HTML attribute, and `&` open an entity. Each is written as the link had it, or else encoded. */
function safeInHtml(path: string, written: string): string {
  const entity = /&(?:amp|#38|#x26);/i.exec(written)?.[0];
  const safe = path.replace(/["'&]/g, (char) => (written.includes(char) ? char : percentEncoded(char)));
  return entity ? safe.replaceAll('&', entity) : safe;
}

/** The link, as written, pointed from `from` at `to`. Its anchor, its `./` and its closing `/` stay. */
export function retarget(written: string, from: string, to: string): string {
  const [path, suffix] = splitUrl(written);
  const relative = relativePath(from, to);
  const dot = path.startsWith('./') && !relative.startsWith('.') ? './' : '';
  const encoded = path.includes(' ') ? relative : /%[89a-f]/i.test(path) ? encodeURI(relative) : encodePath(relative);
  return `${dot}${safeInHtml(encoded, path)}${path.endsWith('/') ? '/' : ''}${suffix}`;
}
