// A series is a run of IDs with one place and one purpose. The config, a notation or a guess says what it is.
import { memoize } from './collections.js';
import type { Need } from './notations.js';

/** A series as the config writes it. */
export interface SeriesEntry {
  /** A prefix, a layer, or a shape named in `ids`. */
  family?: string;
  notation?: string;
  /** The files that define it, as globs from the project's root. */
  in?: readonly string[];
  /** Only below these headings, and never below those. */
  under?: readonly string[];
  notUnder?: readonly string[];
  /** Where an ID is unique. A `section` is another item's text, or else a heading's. */
  numbering?: 'project' | 'folder' | 'file' | 'section';
  /** These places define only the IDs that no other does, and are never a duplicate. */
  secondary?: boolean;
  /** An ID may stand here again without being a duplicate. */
  repeats?: boolean;
  /** When an ID with no keyword before it is a citation: always, if it is defined, or if its document is named too. */
  match?: 'always' | 'defined' | 'named';
  /** `code`, `tests`, and the series below it; `A|B` is either. Without this, what the project needs. */
  needs?: readonly string[];
  /** Each item needs a link to one of these series. */
  parents?: readonly string[];
  /** The fields that each item must have, with the values that they may take. */
  fields?: Readonly<Record<string, readonly string[]>>;
  /** An item with another value in one of these fields is not due. */
  where?: Readonly<Record<string, readonly string[]>>;
  ignore?: boolean;
}

export interface Series extends SeriesEntry {
  source: 'config' | 'notation' | 'guess';
  reason: string;
  /** The config says where it is or what it needs, and so asks for every gap. */
  isAsked?: true;
}

/** Whether a series is of requirements, and not of decisions, tasks or other notes. */
export const isBinding = ({ needs }: SeriesEntry): boolean => needs?.length !== 0;

/** Notes that are cited only in passing. Nobody keeps them complete or unique, so they fail no run. */
export const isLoose = (series: SeriesEntry): boolean => !isBinding(series) && (series.match ?? 'always') !== 'always';

/** Whether a family, or a longer prefix such as `SYS-REQ`, is that of an ID. */
export function isOfFamily(prefix: string, { family, key }: { family: string; key: string }): boolean {
  if (prefix === family) return true;
  return prefix.startsWith(family) && key.startsWith(prefix) && /^[-_.\d]/.test(key.slice(prefix.length));
}

export const isSide = (need: string): need is Need => need === 'code' || need === 'tests';

/** The series that it needs below it. Any one of each list will do. */
export const seriesNeededBy = memoize(({ needs = [] }: SeriesEntry): string[][] =>
  needs.filter((need) => !isSide(need)).map((need) => need.split('|')),
);

interface Member {
  series: Series;
  key: string;
  document?: { layer: { name: string } };
}

/** Whether a name in `needs` or `parents` means an item: its layer, its notation, its family, or a prefix of its ID. */
export function isOfSeries({ series, key, document }: Member, name: string): boolean {
  if (document) return document.layer.name === name;
  if (series.family === name || series.notation === name) return true;
  const isOwnSeries = series.source === 'config' && (series.family?.length ?? 0) > name.length;
  return !isOwnSeries && key.startsWith(name) && /^[-_.\d]/.test(key.slice(name.length));
}

/** Two items that a link joins. It stands in the text of `from`, or in a row about it. */
export interface Connection<Item, Link> {
  from: Item;
  to: Item;
  link: Link;
  /** The name of its field or column. Two cells further along a row of a matrix have none. */
  label: string | undefined;
  /** It stands in a row that defines neither item, in a table that is not called a matrix. */
  isCasual?: true;
}

/** The series that most items of a series are linked with: below, and above. */
export interface Proposal {
  needs: readonly string[];
  parents: readonly string[];
}

/** The levels of a project's chain, as far as its links show them. */
export interface Levels<Item, Link> {
  /** Nothing, where the link only points, and is no step in the chain. */
  upperOf(connection: Connection<Item, Link>): Item | undefined;
  isTestCase: (item: Item) => boolean;
  /** Whether it is no requirement itself, but a piece of work whose tags count for what it traces to. */
  isStory(item: Item): boolean;
  proposedFor(series: Series): Proposal;
}

/** What a team does, as far as the tags show it. */
export interface Habits<Item> {
  /** Whether an ID in a comment with no keyword is how the project cites. */
  mentionsCover(): boolean;
  /** Whether the team writes such tags for requirements like this one. */
  expects(item: Item, need: Need): boolean;
  /** Whether it would miss one for this requirement, which no faulty tag may mean either. */
  misses(item: Item, need: Need): boolean;
}
