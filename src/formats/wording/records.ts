// What a record says. Quotes, separators and the order of its fields are no part of that.
import type { Definition } from '../../model/facts.js';
import { compareText } from '../../model/text.js';
import type { Piece } from '../../model/wording.js';

/** Each stands where its record's ID does, so that a record inside another is a piece of its own. */
export function recordPieces(definitions: readonly Definition[]): Piece[] {
  return definitions.map(({ id, start, end, fields = {} }) => {
    const entries = Object.entries(fields);
    // A column with no header goes by its number, which says nothing.
    const said = entries.map(([name, value]) => (/^\d+$/.test(name) ? value : `${name.toLowerCase()}: ${value}`));
    return {
      start,
      end,
      shown: ` ${[id, ...entries.map(([, value]) => value)].join(' | ')} `,
      said: ` ${[id, ...said.sort(compareText)].join(' | ')} `,
    };
  });
}
