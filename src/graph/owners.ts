// The item in whose text something stands.
import { memoize, partitionPoint } from '../model/collections.js';
import type { Item } from '../model/project.js';

/** For each item of a file, in order, the index of the item round it. */
const nestingOf = memoize((items: readonly Item[]) => {
  const outer: number[] = [];
  items.forEach(({ definition }, index) => {
    let round = index - 1;
    while (round >= 0 && (items[round]?.definition.to ?? 0) <= definition.from) round = outer[round] ?? -1;
    outer.push(round);
  });
  return outer;
});

/** `items` are those of one file. */
export function innermostAt(items: readonly Item[], offset: number): Item | undefined {
  let index = partitionPoint(items, (item) => item.definition.from <= offset) - 1;
  while (index >= 0 && (items[index]?.definition.to ?? 0) <= offset) index = nestingOf(items)[index] ?? -1;
  return items[index];
}
