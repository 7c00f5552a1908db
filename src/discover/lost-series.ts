// Many undefined IDs of a guessed series have one cause: its definitions are somewhere else, or were not read.
import { groupBy } from '../model/collections.js';
import type { Link, Project } from '../model/project.js';

const FEWEST_IDS = 10;

export interface LostSeries {
  family: string;
  /** Its tags that name no definition. */
  links: Link[];
  /** How many of its IDs that are cited do have one. */
  found: number;
}

/** With fewer undefined IDs, or where most that are cited are defined, each is a slip of its own. */
export const isOneCause = (undefinedIds: number, found: number): boolean =>
  undefinedIds >= FEWEST_IDS && undefinedIds > found;

const distinctIds = (links: readonly Link[]): number => new Set(links.map(({ tag }) => tag.id)).size;

export function lostSeriesIn(project: Project): LostSeries[] {
  const isGuessed = ({ status, document, tag, file }: Link): boolean =>
    status === 'unknown-id' && !document && !tag.formal && project.seriesLike(tag.id, file.path)?.source === 'guess';
  const familyOf = ({ tag, file }: Link): string => project.schemeAt(file.path).ids.shapeOf(tag.id)?.family ?? '';
  return [...groupBy(project.unresolvedLinks().filter(isGuessed), familyOf)].flatMap(([family, links]) => {
    if (!isOneCause(distinctIds(links), 0)) return [];
    const items = project.families.find(({ name }) => name === family)?.items ?? [];
    const found = items.filter((item) => project.linksTo(item).length > 0).length;
    return isOneCause(distinctIds(links), found) ? { family, links, found } : [];
  });
}
