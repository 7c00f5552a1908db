import { groupBy, unique } from '../../src/model/collections.js';
import { stemOf } from '../../src/model/paths.js';
import type { Item, Link } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { count, listOf } from '../../src/model/words.js';
import { linksWithStatus } from './standing-links.js';

const scopeName = ({ scope, file }: Item): string => scope ?? stemOf(file.path);

/** The scopes that fit the most of a file's tags come first, since the file most likely means one of them. */
function rankedScopes(links: readonly Link[]): string[] {
  const fits = groupBy(
    links.flatMap(({ candidates = [] }) => candidates.map(scopeName)),
    String,
  );
  return unique(links[0]?.candidates?.map(scopeName) ?? []).sort(
    (a, b) => (fits.get(b)?.length ?? 0) - (fits.get(a)?.length ?? 0),
  );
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
      const scopes = rankedScopes(links);
      const others =
        links.length > 1
          ? ` So ${links.length > 2 ? 'do' : 'does'} ${count(links.length - 1, 'more tag')} in this file.`
          : '';
      const advice = scoped
        ? `Put "Feature: NAME" above it, write NAME/${tag.id}, or set "scopes" in the config.`
        : `Say which, as in ${scopes[0]}/${tag.id}.`;
      context.report({
        at: tag,
        id: tag.id,
        faults: links.map((link) => link.tag.id),
        formerSubjects: context.file.facts.tags.map(({ id }) => id),
        message: `${tag.id} fits several scopes (${listOf(scopes, 4)}) and covers none.${others} ${advice}`,
      });
    }
  },
};
