// In a project whose IDs all open alike, comments often leave that part out: `R106` for `KILN-R106`.
import { addTo, groupBy, memoize } from '../model/collections.js';
import { seriesOfKey, shortFormOf } from '../model/id-lists.js';
import type { Item } from '../model/project.js';

/** Some documents may go on with one numbering in the short form. Two numberings mostly use the same numbers. */
const isOtherNumbering = (defined: ReadonlySet<string>, shortForms: readonly string[]): boolean =>
  defined.size > 0 && shortForms.filter((short) => defined.has(short)).length * 2 >= defined.size;

/** The whole IDs by their short forms. One that two requirements share, or that is defined itself, is left out. */
export const wholeIdsOf = memoize((items: readonly Item[]): Map<string, string> => {
  const keyed = items.filter(({ kind }) => kind === 'key');
  const sharing = new Map<string, string[]>();
  for (const { id, key, obliges } of keyed) {
    const short = obliges ? shortFormOf(key) : undefined;
    if (short !== undefined) addTo(sharing, short, id);
  }
  const keysBySeries = groupBy(sharing.size > 0 ? keyed.map(({ key }) => key) : [], seriesOfKey);
  const wholeIds = new Map<string, string>();
  for (const [series, shortForms] of groupBy(sharing.keys(), seriesOfKey)) {
    const defined = new Set(keysBySeries.get(series));
    for (const short of isOtherNumbering(defined, shortForms) ? [] : shortForms) {
      const [whole, another] = sharing.get(short) ?? [];
      if (whole && !another && !defined.has(short)) wholeIds.set(short, whole);
    }
  }
  return wholeIds;
});
