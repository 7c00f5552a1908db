// The config's `series`, with paths from the project's root.
import { joinPath } from '../model/paths.js';
import type { SeriesEntry } from '../model/series.js';
import type { StatedSeries } from './profile.js';

type Listed = 'in' | 'under' | 'notUnder';
/** In the config, a list of one may be written without brackets. */
type WrittenEntry = Omit<SeriesEntry, Listed> & Partial<Record<Listed, string | readonly string[]>>;

export function statedSeries(entries: readonly WrittenEntry[], folder: string): StatedSeries[] {
  const stated: StatedSeries[] = [];
  for (const { in: globs, under, notUnder, ...rest } of entries) {
    // An entry that names only headings means the files that its family has so far.
    const earlier =
      under && stated.filter((each) => each.family === rest.family && !each.ignore).flatMap((each) => each.in ?? []);
    const files =
      globs === undefined ? earlier : [globs].flat().map((glob) => joinPath(folder, glob.replaceAll('\\', '/')) || '.');
    stated.push({
      ...rest,
      ...(files && files.length > 0 && { in: files }),
      ...(under !== undefined && { under: [under].flat() }),
      ...(notUnder !== undefined && { notUnder: [notUnder].flat() }),
      ...((files ?? rest.needs) && { isAsked: true }),
      source: 'config',
      reason: 'the config states it',
      folder,
    });
  }
  return stated;
}
