// A series is a run of IDs with one place and one purpose. The config, a notation or a guess says what it is.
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
  /** Without this, what the project needs. */
  needs?: readonly Need[];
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

/** What a team does, as far as the tags show it. */
export interface Habits<Item> {
  /** Whether an ID in a comment with no keyword is how the project cites. */
  mentionsCover(): boolean;
  /** Whether the team writes such tags for requirements like this one. */
  expects(item: Item, need: Need): boolean;
  /** Whether it would miss one for this requirement, which no faulty tag may mean either. */
  misses(item: Item, need: Need): boolean;
}
