import { groupBy, memoize } from '../../src/model/collections.js';
import { stemOf } from '../../src/model/paths.js';
import type { Item, Link } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { count, listOf } from '../../src/model/words.js';
import { linksWithStatus } from './standing-links.js';

const scopeName = ({ scope, file }: Item): string => scope ?? stemOf(file.path);

const SHOWN = 4;

/** Tags with one ID share their list of candidates, which may hold an item of every spec. */
const scopesAmong = memoize((candidates: readonly Item[]) => new Set(candidates.map(scopeName)));

/** The first tag's scopes, in words. Those that fit the most of a file's tags come first, since the file most likely means one. */
function likelyScopes(links: readonly Link[]): { first: string | undefined; listed: string } {
  const lists = [...groupBy(links, ({ candidates = [] }) => scopesAmong(candidates))];
  const scopes = lists[0]?.[0] ?? new Set<string>();
  const fits = new Map<string, number>();
  let fittingAll = 0;
  for (const scope of scopes) {
    const tags = lists.reduce((sum, [others, { length }]) => sum + (others.has(scope) ? length : 0), 0);
    fits.set(scope, tags);
    if (tags === links.length && ++fittingAll === SHOWN) break;
  }
  const best = [...fits].sort(([, a], [, b]) => b - a).map(([scope]) => scope);
  const shown = scopes.size > SHOWN ? [...best.slice(0, SHOWN), `${scopes.size - SHOWN} more`] : best;
  return { first: best[0], listed: listOf(shown, SHOWN + 1) };
}

export const ambiguousId: Rule = {
  name: 'ambiguous-id',
  description: 'A tag fits several scopes, so it covers none',
  level: 'warn',
  check(context) {
    const inSpecs = (link: Link): boolean =>
      link.candidates?.some(({ scope }) => context.project.scopes.includes(scope ?? '')) ?? false;
    for (const [scoped, links] of groupBy(linksWithStatus(context, 'ambiguous'), inSpecs)) {
      const { tag } = links[0] as Link;
      const { first, listed } = likelyScopes(links);
      const others =
        links.length > 1
          ? ` So ${links.length > 2 ? 'do' : 'does'} ${count(links.length - 1, 'more tag')} in this file.`
          : '';
      const advice = scoped
        ? `Put "Feature: NAME" above it, write NAME/${tag.id}, or set "scopes" in the config.`
        : `Say which, as in ${first}/${tag.id}.`;
      context.report({
        at: tag,
        id: tag.id,
        faults: links.map((link) => link.tag.id),
        formerSubjects: context.file.facts.tags.map(({ id }) => id),
        message: `${tag.id} fits several scopes (${listed}) and covers none.${others} ${advice}`,
      });
    }
  },
};
