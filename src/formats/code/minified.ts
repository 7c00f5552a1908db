// A minified library is slow to parse, and its strings and names hold much that looks like an ID.

/** No person writes a line this long. */
const LONG_LINE = /^.{1000}.*/gm;
/** With no regard to strings, but for the `//` of an address and the `/*` of a glob. */
const LIKELY_COMMENT = /(?:^\s{0,40}\/\*|\/\*[\s*!])[^]{0,20000}?\*\/|(?<!:)\/\/.{0,1000}$/gm;

const isMinified = (text: string): boolean => (text.match(LONG_LINE) ?? []).join('').length * 2 > text.length;

/** Where a script's tags may stand: anywhere, or if it is minified, in its comments. It serves only for a quick search. */
export const withoutMinifiedCode = (text: string): string =>
  isMinified(text) ? (text.match(LIKELY_COMMENT) ?? []).join('\n') : text;
