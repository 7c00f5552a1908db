// What the schema cannot say about an entry of `series`.
import { conventionsWith } from '../conventions/index.js';
import { addTo } from '../model/collections.js';
import { stronglyConnected } from '../model/cycles.js';
import { type SeriesEntry, seriesNeededBy } from '../model/series.js';
import { didYouMean } from '../support/spelling.js';
import type { Config } from './schema.js';

type Entry = NonNullable<Config['series']>[number];

const NOTATIONS = conventionsWith('isNotation').map(({ name }) => name);
const FOR_REAL_SERIES = ['needs', 'parents', 'fields', 'where', 'numbering', 'match', 'secondary', 'repeats'] as const;
const PREFIX = /^\p{Lu}(?:[\p{Lu}\d]*\p{Lu})?(?:[-_.]\p{Lu}[\p{Lu}\d]*)*$/u;

/** `spec-kit` of `Spec Kit`, and `openspec` of `OpenSpec`. */
export const notationKey = (name: string): string => name.toLowerCase().replace(/[ _]/g, '-');

const notationNamed = (written: string): string | undefined =>
  NOTATIONS.find((name) => notationKey(name) === notationKey(written));

/** How a message calls an entry. */
export function entryName(index: number, entry: unknown): string {
  const { family, notation } = (entry ?? {}) as Entry;
  const name = family ?? notation;
  return `entry ${index + 1}${typeof name === 'string' ? ` (${name})` : ''} of "series"`;
}

function faultOf(entry: Entry, { ids = {}, layers = {} }: Config): string | undefined {
  const { family, notation, ignore } = entry;
  if (family === undefined && notation === undefined) return 'it needs a "family" or a "notation".';
  if (family !== undefined && notation !== undefined) return 'it has both a "family" and a "notation". Keep one.';
  if (notation !== undefined && !notationNamed(notation)) {
    const known = NOTATIONS.map(notationKey);
    return `there is no notation "${notation}".${didYouMean(notation, known) || ` There are: ${known.join(', ')}.`}`;
  }
  if (family !== undefined && !PREFIX.test(family) && !(family in ids) && !(family in layers))
    return `"${family}" is no family. Write the capitals before the number, such as "REQ", or name a shape from "ids".`;
  const forFamilies = (['under', 'notUnder', 'numbering', 'match'] as const).find((key) => key in entry);
  if (notation !== undefined && forFamilies) return `"${forFamilies}" goes with a "family", and not with a "notation".`;
  const needless = FOR_REAL_SERIES.find((key) => key in entry);
  return ignore && needless ? `what is ignored has no "${needless}". Keep one of the two keys.` : undefined;
}

/** The series that an entry names in one key. */
export const namesIn = (entry: SeriesEntry, key: 'needs' | 'parents'): string[] =>
  key === 'needs' ? seriesNeededBy(entry).flat() : [...(entry.parents ?? [])];

/** The first series that are above one another in a ring. Later entries win, so only a series' last word counts. */
function ringIn(entries: readonly Entry[]): string[] | undefined {
  const below = new Map<string, string[]>();
  const last = new Map(
    entries.map((entry) => [JSON.stringify([entry.family, entry.notation, entry.in, entry.under]), entry]),
  );
  for (const { family, notation, needs, parents } of last.values()) {
    const own = family ?? notation ?? '';
    for (const name of namesIn({ needs }, 'needs')) addTo(below, own, name);
    for (const name of parents ?? []) addTo(below, name, own);
  }
  const lowersOf = (name: string): string[] => below.get(name) ?? [];
  const knots = stronglyConnected([...below.keys()], lowersOf);
  return knots.find(([first = '', ...others]) => others.length > 0 || lowersOf(first).includes(first));
}

/** Refuses a bad entry, and spells each name as the graph does. */
export function checkSeries(config: Config, refuse: (cause: string) => never): void {
  const spelled = (name: string): string =>
    name in (config.ids ?? {})
      ? name
      : PREFIX.test(name)
        ? name.replaceAll('_', '-')
        : (notationNamed(name) ?? name.trim());
  config.series?.forEach((entry, index) => {
    const fault = faultOf(entry, config);
    if (fault) refuse(`${entryName(index, entry)}: ${fault}`);
    if (entry.notation !== undefined) entry.notation = notationNamed(entry.notation);
    if (entry.family !== undefined) entry.family = spelled(entry.family);
    entry.needs &&= entry.needs.map((need) => need.split('|').map(spelled).join('|'));
    entry.parents &&= entry.parents.map(spelled);
  });
  const ring = ringIn(config.series ?? []);
  if (ring)
    refuse(
      `"needs" and "parents" in "series" form a cycle: ${[...ring, ring[0]].join(' → ')}. A series cannot be above itself.`,
    );
}
