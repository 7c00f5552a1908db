// Writes series as the lines of a config.
import { notationKey } from '../config/series.js';
import { groupBy, unique } from '../model/collections.js';
import type { Series, SeriesEntry } from '../model/series.js';

/** From this many files that differ in one name, a wildcard reads better, and takes in the next one too. */
const FEWEST_FOR_WILDCARD = 4;

/** `docs/*.md` for the files in one folder, and `specs/*` for those that only their folder tells apart. */
function withWildcards(
  paths: readonly string[],
  mayWiden: (glob: string, paths: readonly string[]) => boolean,
): string[] {
  const widenings = [
    (path: string) => path.replace(/[^/]+(?=\/[^/]+$)/, '*'),
    (path: string) => path.replace(/[^/]+(?=\.\w+$)/, '*'),
  ];
  return widenings.reduce(
    (globs, widen) =>
      [...groupBy(globs, (glob) => (/[*[\]()!]/.test(glob) ? glob : widen(glob)))].flatMap(([glob, same]) =>
        same.length >= FEWEST_FOR_WILDCARD && mayWiden(glob, same) ? glob : same,
      ),
    unique(paths),
  );
}

/**
 * The entries that state some series. A layer, and a notation's first entry, name no files, and so hold for new ones.
 * `mayWiden` says whether a glob finds no place of the series beside those in the files that it stands for.
 */
export function entriesOf(
  all: readonly Series[],
  mayWiden: (series: Series, glob: string, paths: readonly string[]) => boolean,
): SeriesEntry[] {
  return all.map((series, index) => {
    const { source: _source, reason: _reason, in: paths = [], family, notation, ...rest } = series;
    const name = family === undefined ? { notation: notation && notationKey(notation) } : { family };
    const isEverywhere = notation !== undefined && (family !== undefined || all[index - 1]?.notation !== notation);
    const globs = withWildcards(paths, (glob, same) => mayWiden(series, glob, same));
    return { ...name, ...(!isEverywhere && { in: globs }), ...rest };
  });
}

export const entryText = (entry: SeriesEntry): string =>
  `{ ${Object.entries(entry)
    .map(
      ([key, value]) =>
        `"${key}": ${Array.isArray(value) ? `[${value.map((each) => JSON.stringify(each)).join(', ')}]` : JSON.stringify(value)}`,
    )
    .join(', ')} }`;
