// Whether mentions are how a project cites its requirements.
import type { Link } from '../model/project.js';

const FEWEST = 10;
/** Of the references in code and tests. */
const SHARE_OF_REFERENCES = 0.3;
/** `links` are all that code and tests hold. Decisions and notes are cited in passing anywhere, so they are left out. */
export function mentionsAreTheCustom(links: readonly Link[]): boolean {
  const citing = links.filter(({ target, candidates }) =>
    (target ? [target] : (candidates ?? [])).some(
      ({ isBinding, isRequirement, kind }) => isBinding || isRequirement || kind === 'element',
    ),
  );
  const mentions = citing.filter(({ tag }) => tag.kind === 'mention');
  if (!links.some(({ tag }) => !tag.bare && !tag.inProse)) return true;
  return mentions.length >= FEWEST && mentions.length >= citing.length * SHARE_OF_REFERENCES;
}
