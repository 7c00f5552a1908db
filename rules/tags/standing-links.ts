import { groupBy, memoize, unique } from '../../src/model/collections.js';
import type { Link, LinkStatus } from '../../src/model/project.js';
import type { RuleContext } from '../../src/model/rule.js';

/**
 * A file's links with a status, one for each cause. The members of a range count once, and only if its ends are sound.
 * What is cancelled keeps its old tags as a record, so they are left out.
 */
export function linksWithStatus({ project, file }: RuleContext, status: LinkStatus): Link[] {
  const links = project.linksIn(file).filter((link) => link.status === status);
  if (links.length === 0) return links;
  const written = new Set(links.flatMap(({ tag }) => (tag.implied ? [] : [tag.start, tag.end])));
  return links.filter(({ tag }) => {
    if (tag.implied && (written.has(tag.start) || written.has(tag.end))) return false;
    if (tag.implied) written.add(tag.start);
    return !project.ownerAt(file, tag.start)?.retired;
  });
}

const rangesIn = memoize((links: readonly Link[]) => {
  const members = links.filter(({ tag }) => tag.implied);
  return [groupBy(members, ({ tag }) => tag.start), groupBy(members, ({ tag }) => tag.end)] as const;
});

/** For a link that is part of a range, the IDs of the range that have the same fault. */
export function faultsInRange({ project, file }: RuleContext, link: Link): string[] | undefined {
  const [byStart, byEnd] = rangesIn(project.linksIn(file));
  const members = byStart.get(link.tag.start) ?? byEnd.get(link.tag.end);
  return members && unique([link, ...members.filter(({ status }) => status === link.status)]).map(({ tag }) => tag.id);
}

/** Whether a tag's span holds its whole ID, so that replacing the span replaces the ID. */
export const isWrittenOut = ({ tag }: Link): boolean => !tag.implied && tag.end - tag.start === tag.id.length;
