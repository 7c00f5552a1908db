// What the schema cannot say about an entry of `series`.
import { conventionsWith } from '../conventions/index.js';
import { didYouMean } from '../support/spelling.js';
import type { Config } from './schema.js';

type Entry = NonNullable<Config['series']>[number];

const NOTATIONS = conventionsWith('isNotation').map(({ name }) => name);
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
  const needless = (['needs', 'numbering', 'match', 'secondary', 'repeats'] as const).find((key) => key in entry);
  return ignore && needless ? `what is ignored has no "${needless}". Keep one of the two keys.` : undefined;
}

/** Refuses a bad entry, and spells each name as the graph does. */
export function checkSeries(config: Config, refuse: (cause: string) => never): void {
  config.series?.forEach((entry, index) => {
    const fault = faultOf(entry, config);
    if (fault) refuse(`${entryName(index, entry)}: ${fault}`);
    if (entry.notation !== undefined) entry.notation = notationNamed(entry.notation);
    if (entry.family !== undefined && !(entry.family in (config.ids ?? {})))
      entry.family = entry.family.replaceAll('_', '-');
  });
}
