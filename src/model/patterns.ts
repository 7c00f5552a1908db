// Builds a long regular expression from short ones that have names.

type Part = RegExp | string;

const sourceOf = (part: Part): string => (typeof part === 'string' ? part : part.source);

/** Any one of some parts, as a group. A string is the source of a pattern, and no literal text. */
export const anyOf = (...parts: Part[]): string => `(?:${parts.map(sourceOf).join('|')})`;

/** Some parts in a row. Their own flags are not kept. */
export const sequence = (parts: readonly Part[], flags = ''): RegExp => new RegExp(parts.map(sourceOf).join(''), flags);

const wordsIn = (lists: readonly string[]): string => anyOf(...lists.flatMap((list) => list.split(' ')));

/** Matches a text that is one of some words. Each list has spaces between its words, which may be patterns. */
export const isOneOf = (...lists: string[]): RegExp => new RegExp(`^${wordsIn(lists)}$`, 'i');

/** Matches a text that holds one of some words. */
export const holdsOneOf = (...lists: string[]): RegExp => new RegExp(wordsIn(lists), 'i');
