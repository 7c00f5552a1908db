// The words in which two texts differ, with a few of those round them.
import { markdownText } from '../model/words.js';
import { diffLibrary } from './hunks.js';
import { type Paint, printable } from './terminal.js';

const CONTEXT_WORDS = 5;
/** Comparing is quadratic in the size of the change, so a rewrite is not spelled out. */
const MOST_CHANGED_WORDS = 600;

type Marking = Record<'added' | 'removed' | 'kept', (text: string) => string>;

export const inTerminal = (paint: Paint): Marking => ({
  added: (text) => paint('green', `{+${printable(text)}+}`),
  removed: (text) => paint('red', `[-${printable(text)}-]`),
  kept: printable,
});

const escaped = (text: string): string => text.replace(/\S+/g, markdownText).replace(/\s+/g, ' ');

/** With HTML, since Markdown's own marks fail beside a space or within a word. */
export const IN_MARKDOWN: Marking = {
  added: (text) => `<ins>${escaped(text)}</ins>`,
  removed: (text) => `<del>${escaped(text)}</del>`,
  kept: escaped,
};

export function changedWords(before: string, after: string, marking: Marking): string {
  const parts = diffLibrary().diffWordsWithSpace(before, after, { maxEditLength: MOST_CHANGED_WORDS });
  const shown = parts?.map(({ value, added, removed }, index) => {
    if (added || removed) return added ? marking.added(value) : marking.removed(value);
    const words = value.split(' ');
    const head = index > 0 ? words.slice(0, CONTEXT_WORDS) : [];
    const tail = index < parts.length - 1 ? words.slice(-CONTEXT_WORDS) : [];
    return marking.kept(head.length + tail.length < words.length ? [...head, '…', ...tail].join(' ') : value);
  });
  return shown?.join('') ?? '(mostly rewritten)';
}
