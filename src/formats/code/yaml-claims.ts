// A test that is written as data says what it checks with a key: `verifies: [SWR-4]`.
import { partitionPoint } from '../../model/collections.js';
import { skip, type Span, spanAt } from '../../model/text.js';

const KEY = /^[ \t]*(?:- )?(?=(?:verifies|validates):)/gim;
/** The rest of the key's line, and the entries of a list below it. */
const VALUE = /.*(?:\n[ \t]*- [^:\n]*$){0,200}/my;

/** `strings` are the stretches of text, such as block scalars, in which a key is none. */
export function yamlClaims(text: string, strings: readonly Span[], comments: readonly Span[]): Span[] {
  return [...text.matchAll(KEY)].flatMap(({ index, 0: indent }) => {
    const start = index + indent.length;
    // A comment is read by itself.
    const comment = comments[partitionPoint(comments, (each) => each.end <= start)];
    const end = Math.min(skip(VALUE, text, start), comment?.start ?? Infinity);
    return spanAt(strings, start) || end <= start ? [] : [{ start, end }];
  });
}
