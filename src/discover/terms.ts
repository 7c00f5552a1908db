// The words of a text, in a form in which those of a comment, a path and a requirement can be compared.

const STEM_LENGTH = 5;

/** Stems, with names such as `lotId` taken apart. In scripts without spaces, pairs of characters stand for words. */
export function termsOf(text: string): Set<string> {
  const spaced = text.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ').toLowerCase();
  const words = spaced.match(/\p{Ll}{3,}|\d{3,}/gu) ?? [];
  const pairs = Array.from(text.matchAll(/(?=((?![\u3041-\u309f]{2})\p{Lo}{2}))/gu), ({ 1: pair = '' }) => pair);
  return new Set([...words.map((word) => word.replace(/(?<=..[^s])s$/, '').slice(0, STEM_LENGTH)), ...pairs]);
}
