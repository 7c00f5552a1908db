// Whether mentions are how a project cites its requirements.
import { groupBy } from '../model/collections.js';
import type { Item, Link } from '../model/project.js';

const FEWEST = 10;
/** Of the references in code and tests. */
const SHARE_OF_REFERENCES = 0.3;
/** Of the cited requirements, those that nothing but a mention names. */
const SHARE_OF_IDS = 0.1;

/** `links` are all that code and tests hold. Decisions and notes are cited in passing anywhere, so they are left out. */
export function mentionsAreTheCustom(links: readonly Link[]): boolean {
  const citing = links.filter(({ target, candidates }) =>
    (target ? [target] : (candidates ?? [])).some(
      ({ isBinding, isRequirement, kind }) => isBinding || isRequirement || kind === 'element',
    ),
  );
  const { mentions = [], tags = [] } = Object.fromEntries(
    groupBy(citing, ({ tag }) => (tag.kind === 'mention' ? 'mentions' : 'tags')),
  );
  if (!links.some(({ tag }) => !tag.bare && !tag.inProse)) return true;
  const nameOf = ({ target, tag }: Link): Item | string => target ?? tag.id;
  const tagged = new Set(tags.map(nameOf));
  const onlyMentioned = new Set(mentions.map(nameOf).filter((name) => !tagged.has(name)));
  return (
    mentions.length >= FEWEST &&
    mentions.length >= citing.length * SHARE_OF_REFERENCES &&
    onlyMentioned.size >= (tagged.size + onlyMentioned.size) * SHARE_OF_IDS
  );
}
