import type { IdGrammar } from '../../model/scheme.js';
import { isPlaceholderId } from '../ids/grammar.js';
import { withPlainMarks } from '../ids/scan.js';
import type { IdReader } from './record.js';

const LONGEST_ID = 128;

/** Reads the cells that hold one keyed ID and nothing else. `req-body` has that shape too, and is a word. */
export const idReaderOf =
  (ids: IdGrammar): IdReader =>
  (text) => {
    if (text.length > LONGEST_ID) return undefined;
    const id = withPlainMarks(text).trim();
    const shape = ids.mayStartAt(id, 0) ? ids.shapeOf(id) : undefined;
    const isKeyed =
      shape?.kind === 'free' ||
      shape?.kind === 'custom' ||
      (shape?.kind === 'dashed' && (/\d/.test(id) || id === shape.key));
    return isKeyed && !isPlaceholderId(id) ? id : undefined;
  };
