// All that checking takes for granted about a project: the config's word, over the notations', over the guesses.
import { addTo, memoize } from '../model/collections.js';
import { headingTitle } from '../model/outline.js';
import { isWithin } from '../model/paths.js';
import type { DocumentKind } from '../model/scheme.js';
import { isBinding, isOfFamily, type Series } from '../model/series.js';
import { globTest, type PathTest } from '../support/globs.js';

/** A series from the config in a folder. */
export interface StatedSeries extends Series {
  folder: string;
}

/** What is known before any series is: what each document is for, and the folders that have IDs of their own. */
export interface Structure {
  kinds: ReadonlyMap<string, DocumentKind>;
  projects: readonly string[];
}

/** A place that has the form of a definition. */
export interface Site {
  path: string;
  /** The folder of the config that governs it. */
  folder: string;
  family: string;
  key: string;
  notation: string | undefined;
  headings: readonly string[] | undefined;
}

const plain = (heading: string): string => headingTitle(heading).trim().toLowerCase();

/** A heading may be named with or without its number. */
export const isUnder = (names: readonly string[], { headings = [] }: { headings?: readonly string[] }): boolean =>
  headings.some((heading) =>
    names.some((name) => name === heading || (name === headingTitle(name) && plain(name) === plain(heading))),
  );

const fitsHeadings = ({ under, notUnder }: Series, site: Site): boolean =>
  (!under || isUnder(under, site)) && !(notUnder && isUnder(notUnder, site));

const filesOf = memoize((series: Series): PathTest => (series.in ? globTest(series.in) : () => true));

const concerns = ({ family, notation }: Series, site: Pick<Site, 'family' | 'key' | 'notation'>): boolean =>
  family === undefined ? notation === site.notation : isOfFamily(family, site);

/** Such an entry says where a family is defined, so that every other place only refers. */
const saysWhere = (series: Series): boolean =>
  series.family !== undefined && !series.ignore && (series.in ?? series.under) !== undefined;

/** The same object for the same two, so that the items of one series share it. */
const overlaid = memoize((below: Series) =>
  memoize((above: Series): Series => {
    const match = above.match ?? (above.family === undefined || below.source === 'config' ? below.match : undefined);
    return { ...below, ...above, family: above.family ?? below.family, in: above.in ?? below.in, match };
  }),
);

// Implements: REQ.81.27.08
export class Profile {
  /** The guesses name their files one by one. Of two that fit a place, the later holds. */
  readonly guessed: readonly Series[];
  readonly stated: readonly StatedSeries[];
  readonly #guessedIn = new Map<string, Series[]>();

  constructor(guessed: readonly Series[], stated: readonly StatedSeries[]) {
    this.guessed = guessed;
    this.stated = stated;
    for (const series of guessed) for (const path of series.in ?? []) addTo(this.#guessedIn, path, series);
  }

  /** The series whose ID a place defines; nothing, if it only refers. `own` is the one that its notation gives it. */
  seriesAt(site: Site, own?: Series): Series | undefined {
    let series =
      own ??
      this.#guessedIn.get(site.path)?.findLast((each) => each.family === site.family && fitsHeadings(each, site));
    if (this.stated.length === 0) return series;
    const entries = this.#statedAt(site);
    const namesNotation = entries.some(({ notation }) => notation !== undefined);
    // A layer's elements are at home in their documents, wherever those lie.
    if (entries.some(saysWhere) && !namesNotation && own?.notation !== 'layered') series = undefined;
    for (const entry of entries.filter((each) => filesOf(each)(site.path))) {
      if (!fitsHeadings(entry, site)) {
        // With no files of its own, the entry takes some headings out of those that were guessed.
        if (entry.notUnder && !entry.ignore && !saysWhere(entry)) series = undefined;
      } else if (entry.ignore) series = undefined;
      else if (saysWhere(entry)) series = series?.source === 'config' ? overlaid(series)(entry) : entry;
      // What a notation keeps beside its requirements, such as stories, goes on needing nothing.
      else if (series && (entry.family ?? (series.source === 'config' || isBinding(series))))
        series = overlaid(series)(entry);
    }
    return series;
  }

  /** Whether any entry of the config speaks of a place, if only to ignore it. */
  isSpokenFor(site: Site): boolean {
    const entries = this.#statedAt(site);
    return (
      !entries.some(saysWhere) ||
      entries.some((each) => (each.in ?? each.under ?? each.notation) && filesOf(each)(site.path))
    );
  }

  /** The config's last word on a family as a whole, under the config in a folder. */
  statedFor(id: Pick<Site, 'family' | 'key'>, folder: string): Series | undefined {
    return this.stated.findLast(
      (each) =>
        each.folder === folder &&
        each.family !== undefined &&
        isOfFamily(each.family, id) &&
        !(each.ignore && (each.in ?? each.under)),
    );
  }

  /** A config also speaks for the files that it names outside its folder. */
  #statedAt(site: Site): StatedSeries[] {
    const reaches = (entry: StatedSeries): boolean =>
      entry.folder === site.folder ||
      (entry.in !== undefined && !isWithin(entry.folder, site.path) && filesOf(entry)(site.path));
    return this.stated.filter((entry) => concerns(entry, site) && reaches(entry));
  }
}
