// Whether an unknown ID is so likely a slip for a defined one that a fix may write that. A hint needs less.
import { groupBy, memoize } from '../../src/model/collections.js';
import { beforeNumber, numberOf } from '../../src/model/id-lists.js';
import type { Item, Link, Project } from '../../src/model/project.js';

/** A number this near the end of its series may be one that is planned, or was dropped. */
const NEAR_THE_END = 3;
/** The end of a hash element is no count, so a neighbour of it is no other requirement. */
const HASH = /\.(?=\d*[a-f])[0-9a-f]{4,}$/;

const withoutZeros = (id: string): string => id.toUpperCase().replace(/(?<!\d)0+(?=\d)/g, '');
const numbersIn = (id: string): string => id.match(/\d+/g)?.join(' ') ?? '';
const sorted = (digits: string): string => [...digits].sort().join('');
const withoutRepeats = (digits: string): string => digits.replace(/(\d)\1+/g, '$1');

const seriesOf = memoize(({ items }: Project) => groupBy(items, ({ id }) => beforeNumber(id)));
const danglingOf = memoize((project: Project) => groupBy(project.unresolvedLinks(), ({ tag }) => tag.id));

/** An element's series lies within its document, which spares grouping all the items of a large project. */
function seriesNear(project: Project, typed: string, { kind, document }: Item): readonly Item[] {
  const name = beforeNumber(typed);
  return kind === 'element' && document
    ? document.elements.filter(({ id }) => beforeNumber(id) === name)
    : (seriesOf(project).get(name) ?? []);
}

/** Two digits swapped or one doubled, giving a number far beyond the series, and one that fits no other member. */
function isMistypedNumber(project: Project, typed: string, meant: Item): boolean {
  const digits = numberOf(typed);
  const series = seriesNear(project, typed, meant).filter(({ scope }) => scope === meant.scope);
  if (series.some(({ id }) => Number(numberOf(id)) + NEAR_THE_END >= Number(digits))) return false;
  const isDoubled = (other: string): boolean =>
    digits.length === other.length + 1 && withoutRepeats(digits) === withoutRepeats(other) && other.length > 1;
  const fitting = series.filter(({ id }) => sorted(numberOf(id)) === sorted(digits) || isDoubled(numberOf(id)));
  return fitting.length === 1 && fitting[0] === meant;
}

/** A misspelt word, as in `REQ-AUHT-01`. A short word or a clause's letter with one change is another one. */
function isMisspelt(project: Project, typed: string, meant: string): boolean {
  const words = meant.toUpperCase().match(/\p{L}+/gu) ?? [];
  const changed =
    typed
      .toUpperCase()
      .match(/\p{L}+/gu)
      ?.findIndex((word, index) => word !== words[index]) ?? -1;
  const isOwnSeries = numberOf(typed) !== '' && seriesOf(project).has(beforeNumber(typed));
  return (words[changed]?.length ?? 0) >= 4 && !isOwnSeries;
}

function looksMistyped(project: Project, typed: string, meant: Item): boolean {
  if (HASH.test(meant.id)) return typed.replace(/\w+$/, '') === meant.id.replace(/\w+$/, '');
  if (numbersIn(typed) === numbersIn(meant.id)) return isMisspelt(project, typed, meant.id);
  return isMistypedNumber(project, typed, meant);
}

/** What several files write alike, they mean. Asking resolves every tag of the project, so it comes last. */
const isWrittenElsewhere = (project: Project, { tag, file }: Link): boolean =>
  (danglingOf(project).get(tag.id) ?? []).some((other) => other.file !== file);

/** `meant` is the defined ID that is nearest. Another digit, as in `REQ-004` for `REQ-003`, is another requirement. */
export function isLikelySlip(project: Project, link: Link, meant: Item): boolean {
  const { tag, file } = link;
  const listed = project.linksIn(file).filter((other) => other !== link && other.tag.at === tag.at);
  if (link.isDoubtful || listed.some((other) => (other.target ?? project.nearestTo(other)) === meant)) return false;
  if (withoutZeros(tag.id) === withoutZeros(meant.id)) return true;
  return looksMistyped(project, tag.id, meant) && !isWrittenElsewhere(project, link);
}
