// Guesses which end of a link is the upper, and from that the levels of a project's own scheme.
import type { Graph } from '../graph/graph.js';
import { groupBy, memoize, remembered, unique } from '../model/collections.js';
import { connectionsOf } from '../model/connections.js';
import { stronglyConnected } from '../model/cycles.js';
import { plainName } from '../model/fields.js';
import { isDue } from '../model/levels.js';
import type { Item, Link } from '../model/project.js';
import { type Refinement, refinementsOf, refinersOf, uppersOf, withParts } from '../model/refinement.js';
import type { Connection, Levels, Proposal, Series } from '../model/series.js';
import { once } from '../support/lazy.js';
import { HABIT, MOST } from './habits.js';

type Joined = Connection<Item, Link>;

const NO_PROPOSAL: Proposal = { needs: [], parents: [] };

const VERB = '(?:verif|validat|cover|implement|satisf|refin|mitigat|address|reali[sz]|fulfil)';
const POINTS_UP = new RegExp(`^${VERB}(?:ie|e)?s\\b`);
const POINTS_DOWN = new RegExp(`^(?:${VERB}|test|controll)\\w* (?:by|in)$|^down|^child`);
const OF_SAFETY = /hazard|risk|mitigat|control/;
const POINTS_ASIDE = /relat|see also|depend|deps|conflict|note|supersed|replac|block/;
/** `TC-7`, `SWR-VER-7`, `TEST-T-100` */
const TEST_CASE = /(?:^|[-_.])(?:[UIS]?TC|TEST|TST|VER|[UI]T)(?=[-_.\d])/;

const STORY = /^(?:US|STORY)(?=[-_.\d])/;

const needsOnlyTests = ({ series }: Item): boolean => series.source === 'config' && series.needs?.join() === 'tests';

/** A notation says for itself what its items are. */
const isTestCase = ({ key, kind, definition, series, isBinding }: Item): boolean =>
  kind === 'key' &&
  !definition.declared &&
  TEST_CASE.test(key) &&
  (!isBinding || series.source !== 'config' || series.needs?.includes('code') !== true) &&
  !/^(?:REQ|N?FR)\b/.test(key);

const areOfOneSeries = (a: Item, b: Item): boolean =>
  a.series === b.series || (a.series.family === b.series.family && a.isBinding === b.isBinding);

const directionOf = remembered((label: string): 'up' | 'down' | 'aside' | 'safety' | undefined => {
  const words = plainName(label);
  if (POINTS_UP.test(words)) return 'up';
  if (POINTS_DOWN.test(words)) return 'down';
  return OF_SAFETY.test(words) ? 'safety' : POINTS_ASIDE.test(words) ? 'aside' : undefined;
});

/** A requirement is below the hazard and the control that it names, and a control below its hazard. */
function upperInSafety({ from, to, label = '' }: Joined): Item | undefined {
  if (from.isBinding !== to.isBinding) return from.isBinding ? to : from;
  return /control|mitigation/i.test(label) ? from : to;
}

/** The upper end, where the items or the label say which that is. `open` leaves it to the two series. */
function upperByWords(joined: Joined): Item | 'open' | undefined {
  const { from, to, link, label, isCasual } = joined;
  const isParent = link.tag.isParent === true && label !== undefined;
  if (isTestCase(from) !== isTestCase(to)) {
    const other = isTestCase(from) ? to : from;
    if (isCasual && from.isBinding && to.isBinding) return undefined;
    return other.isBinding || (isParent && other === to) ? other : undefined;
  }
  if (isParent && (from !== to || !link.tag.field?.inMatrix)) return to;
  if (isCasual ?? areOfOneSeries(from, to)) return undefined;
  const direction = directionOf(label ?? '');
  if (direction === 'safety') return upperInSafety(joined);
  if (direction !== undefined) return { up: to, down: from, aside: undefined }[direction];
  if (!from.isBinding && to.isBinding && STORY.test(from.key)) return to;
  if (!from.isBinding || !to.isBinding) return undefined;
  if (needsOnlyTests(from) !== needsOnlyTests(to) && from.series.isAsked && to.series.isAsked)
    return needsOnlyTests(from) ? to : from;
  return 'open';
}

const wholeOf = (item: Item): Item => (item.parent?.series === item.series ? wholeOf(item.parent) : item);

export function levelsOf(graph: Graph): Levels<Item, Link> {
  const wholes = once(() =>
    groupBy(
      graph.items.filter((item) => item.kind === 'key' && isDue(item) && wholeOf(item) === item),
      ({ series }) => series,
    ),
  );
  const shareOf = (series: Series, holds: (item: Item) => boolean): number => {
    const items = wholes().get(series) ?? [];
    return items.filter((item) => withParts(graph, item).some(holds)).length / Math.max(1, items.length);
  };
  const isCited = memoize(
    (series: Series) =>
      shareOf(series, (item) => Object.values(graph.evidenceFor(item)).some((links: Link[]) => links.length > 0)) >=
      HABIT,
  );

  /** Of two series that the team links throughout, the lower is the one that the code cites, or else the longer. */
  const upperOfPair = (one: Series, other: Series, joins: readonly Joined[]): Series | undefined => {
    const linked = new Set(joins.flatMap(({ from, to }) => [from, to]));
    if ([one, other].every((series) => shareOf(series, (item) => linked.has(item)) < MOST)) return undefined;
    if (isCited(one) || isCited(other)) return [one, other].find((series) => !isCited(series));
    return (wholes().get(one)?.length ?? 0) < (wholes().get(other)?.length ?? 0) ? one : other;
  };
  const upperSeries = once(() => {
    const open = connectionsOf(graph).filter((joined) => joined.link.tag.field && upperByWords(joined) === 'open');
    const uppers = new Map<Joined, Series | undefined>();
    for (const [one, fromOne] of groupBy(open, ({ from }) => from.series)) {
      for (const [other, joins] of groupBy(fromOne, ({ to }) => to.series)) {
        const upper = upperOfPair(one, other, joins);
        for (const joined of joins) uppers.set(joined, upper);
      }
    }
    return uppers;
  });

  /** The steps between two families, without any that run in a ring, which no config could state. */
  const steps = once((): Refinement[] => {
    const familyOf = ({ series }: Item): string => series.family ?? '';
    const all = refinementsOf(graph).filter(
      ({ upper, lower }) =>
        upper.kind === 'key' && familyOf(upper) && familyOf(lower) && familyOf(upper) !== familyOf(lower),
    );
    const pairs = groupBy(all, ({ upper, lower }) => `${familyOf(upper)} ${familyOf(lower)}`);
    const usual = all.filter(({ upper, lower }) => {
      const [down, up] = [`${familyOf(upper)} ${familyOf(lower)}`, `${familyOf(lower)} ${familyOf(upper)}`];
      return (pairs.get(down)?.length ?? 0) > (pairs.get(up)?.length ?? 0);
    });
    const below = groupBy(usual, ({ upper }) => familyOf(upper));
    const lowersOf = (family: string): string[] => unique(below.get(family)?.map(({ lower }) => familyOf(lower)) ?? []);
    const inRings = new Set(
      stronglyConnected([...below.keys()], lowersOf)
        .filter(({ length }) => length > 1)
        .flat(),
    );
    return usual.filter(({ upper, lower }) => !inRings.has(familyOf(upper)) && !inRings.has(familyOf(lower)));
  });

  /** A level of the chain states requirements, or leads to some, as a risk control does. */
  const isLevel = (item: Item): boolean =>
    !isTestCase(item) &&
    (item.isBinding || refinersOf(graph, item).some((lower) => lower.isBinding && !isTestCase(lower)));

  const tracing = once(
    () =>
      new Set(
        refinementsOf(graph).flatMap(({ lower, link }) => (/trace/i.test(link.tag.field?.name ?? '') ? lower : [])),
      ),
  );
  const isStory = (item: Item): boolean =>
    !item.isBinding &&
    !item.document &&
    (item.definition.declared !== undefined || !!item.series.parents || STORY.test(item.key) || tracing().has(item));

  const proposedFor = memoize((series: Series): Proposal => {
    if (series.family === undefined || series.match === 'named' || steps().length === 0) return NO_PROPOSAL;
    const namesOf = (items: readonly Item[]): string[] => unique(items.flatMap((item) => item.series.family ?? []));
    const own = (end: 'upper' | 'lower'): Refinement[] => steps().filter((step) => step[end].series === series);
    const needs = namesOf(own('upper').flatMap(({ lower }) => (isLevel(lower) ? lower : [])));
    const parents = namesOf(own('lower').flatMap(({ upper, lower }) => (isLevel(lower) ? upper : [])));
    const isUsual = (names: readonly string[], linked: typeof refinersOf): boolean =>
      shareOf(series, (item) => linked(graph, item).some((each) => names.includes(each.series.family ?? ''))) >= MOST;
    return { needs: isUsual(needs, refinersOf) ? needs : [], parents: isUsual(parents, uppersOf) ? parents : [] };
  });

  return {
    isTestCase,
    isStory,
    proposedFor,
    upperOf(joined) {
      const upper = upperByWords(joined);
      return upper === 'open'
        ? [joined.from, joined.to].find(({ series }) => series === upperSeries().get(joined))
        : upper;
    },
  };
}
