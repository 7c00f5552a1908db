// What a record says. Quotes, separators, the order of its fields and how a spreadsheet spells a number are no part of
// that, and nor are the fields that only track the work.
import type { Definition } from '../../model/facts.js';
import { compareText } from '../../model/text.js';
import type { Piece } from '../../model/wording.js';

/** Its own list, since a change to it would change the hashes in users' locks. */
const TRACKING = /^(?:status|state|priority|owner|assignee|author|date|due|created|modified|updated|comments?)\b/i;
const DATE =
  /^(?:\d{4}[-./]\d\d?[-./]\d\d?|\d\d?[-./ ]+(?:\d\d?|\p{L}{3,9})[-./ ]+\d{4}|\p{L}{3,9} \d\d?, \d{4})(?:[T ][\d:.+Z-]+)?$/u;
const NUMBER = /^-?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?$/i;

function saidBy(name: string, written: string): string[] {
  const value = written.normalize('NFKC');
  if (TRACKING.test(name) || DATE.test(value)) return [];
  const plain = NUMBER.test(value) ? String(Number(value.replace(',', '.'))) : value;
  // A column with no header goes by its number, which says nothing.
  return [/^\d+$/.test(name) ? plain : `${name.toLowerCase()}: ${plain}`];
}

/** Each stands where its record's ID does, so that a record inside another is a piece of its own. */
export function recordPieces(definitions: readonly Definition[]): Piece[] {
  return definitions.map(({ id, start, end, fields = {} }) => {
    const said = Object.entries(fields).flatMap(([name, value]) => saidBy(name, value));
    return {
      start,
      end,
      shown: ` ${[id, ...Object.values(fields)].join(' | ')} `,
      said: ` ${[id, ...said.sort(compareText)].join(' | ')} `,
    };
  });
}
