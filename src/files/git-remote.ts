// The address at which a host shows a repository's files.
import { askGit } from './git.js';

/** What follows a repository's address, on each kind of host. */
const HOSTS = [
  { name: /github/, commit: '/commit/', file: '/blob/', asText: '?plain=1', line: '#L' },
  { name: /gitlab/, commit: '/-/commit/', file: '/-/blob/', asText: '?plain=1', line: '#L' },
  { name: /^bitbucket\.org$/, commit: '/commits/', file: '/src/', asText: '', line: '#lines-' },
  { name: /codeberg|gitea|forgejo/, commit: '/commit/', file: '/src/commit/', asText: '?display=source', line: '#L' },
];

export interface Hosting {
  commitAddress: string;
  /** A line's address is this and its number. The path is from the repository's top. */
  lineAddress: (path: string) => string;
}

/** A name and password in the remote's address are left out, since a report is passed round. */
function webAddressOf(remote: string): URL | undefined {
  const written = remote.includes('://') ? remote : remote.replace(/^([^/:]+):\/?/, 'ssh://$1/');
  const url = URL.canParse(written) ? new URL(written) : undefined;
  if (!url || !/^(?:https?|ssh|git):$/.test(url.protocol)) return undefined;
  const origin = url.protocol.startsWith('http') ? url.origin : `https://${url.hostname}`;
  return URL.canParse(origin)
    ? new URL(url.pathname.replace(/(?:\.git)?\/*$/, '').replace(/^\/+/, '/'), origin)
    : undefined;
}

/** Nothing, with no remote or with a host of an unknown kind. */
export function hostingOf(top: string, commit: string): Hosting | undefined {
  const [first = ''] = askGit(top, 'remote')?.split('\n') ?? [];
  const remote = ['origin', first].map((name) => askGit(top, 'config', '--get', `remote.${name}.url`)).find(Boolean);
  const address = remote === undefined ? undefined : webAddressOf(remote);
  const host = address && HOSTS.find(({ name }) => name.test(address.hostname));
  if (!address || !host) return undefined;
  return {
    commitAddress: address.href + host.commit + commit,
    lineAddress(path) {
      const encoded = path.split('/').map(encodeURIComponent).join('/');
      const isRendered = /\.(?:mdx?|markdown|rst)$/i.test(path);
      return `${address.href}${host.file}${commit}/${encoded}${isRendered ? host.asText : ''}${host.line}`;
    },
  };
}
