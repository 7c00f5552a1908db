// The words of a text, in a form in which those of a comment, a path and a requirement can be compared.

const STEM_LENGTH = 5;
/** `lot`, the `Id` of `lotId`, the `HTTP` of `HTTPServer`, or a long number. Ranges of letters are far quicker than properties. */
const WORD = /[A-ZÀ-ÞА-Я]?[a-zß-ɏα-ωа-џ]+|[A-Z]+(?![a-z])|\d{3,}/g;
const UNSPACED = /[\u3041-\u30ff\u3400-\u9fff\uac00-\ud7af]{2,}/g;
const isHiragana = (letter: string): boolean => letter < '\u30a0';

/** Stems of three letters or more. In scripts without spaces, pairs of characters stand for words. */
export function termsOf(text: string): Set<string> {
  const terms = new Set<string>();
  for (const word of text.match(WORD) ?? []) {
    const isPlural = word.length > 3 && word.endsWith('s') && !word.endsWith('ss');
    if (word.length > 2) terms.add(word.slice(0, Math.min(STEM_LENGTH, word.length - Number(isPlural))).toLowerCase());
  }
  for (const run of text.match(UNSPACED) ?? []) {
    for (let at = 1; at < run.length; at++) {
      // Two of these are mostly grammar.
      if (!isHiragana(run.charAt(at - 1)) || !isHiragana(run.charAt(at))) terms.add(run.slice(at - 1, at + 1));
    }
  }
  return terms;
}
