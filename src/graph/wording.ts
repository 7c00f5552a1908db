// What an item says, and the hash of that which a lock holds.
import { sha256 } from '../files/hashing.js';
import { plainWording, wordingIn } from '../formats/wording/pieces.js';
import { type Extent, extentsOf } from '../model/extents.js';
import { splitUrl } from '../model/hyperlinks.js';
import { childOf, folderOf, joinPath, relativePath } from '../model/paths.js';
import type { Item, Project } from '../model/project.js';
import { textOf } from '../model/text.js';
import type { Wording } from '../model/wording.js';

/** A link's target from the folder of the item's own project, so that it stays the same when the linking file moves. */
function targetOf(url: string, from: string, namespace: string): string {
  const [path, suffix] = splitUrl(url.replaceAll('%20', ' '));
  if (path === '' || /^(?:[a-z][a-z\d+.-]*:|\/)/i.test(path)) return path + suffix;
  const target = joinPath(folderOf(from), path);
  return (target === from ? '' : relativePath(childOf(namespace, '.'), target)) + suffix;
}

export function wordingOf(
  { surroundings }: Project,
  item: Item,
  extents: readonly Extent[] = extentsOf(item),
): Wording {
  const parts = extents.map(({ file, spans }): Wording => {
    const wording = wordingIn(file.text, surroundings.piecesOf(file), spans, (url) =>
      targetOf(url, file.path, item.namespace),
    );
    if (wording.said !== '') return wording;
    // An item may stand in a comment, which is no part of a tree.
    const plain = plainWording(spans.map((span) => textOf(file.text, span)).join('\n'));
    return { shown: plain, said: plain };
  });
  return { shown: parts.map(({ shown }) => shown).join(' '), said: parts.map(({ said }) => said).join(' ') };
}

export const hashOfWording = (project: Project, item: Item): string =>
  sha256(wordingOf(project, item).said).slice(0, 16);
