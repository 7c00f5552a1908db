// Ranks texts by the words that they share with a query, by BM25.
import { remembered } from '../model/collections.js';

/** `lot`, the `Id` of `lotId`, the `HTTP` of `HTTPServer`, a number, or a run of a script without spaces. */
const WORD =
  /[A-ZÀ-ÞА-Я]?[a-zß-ɏα-ωа-џ]+|[A-ZÀ-ÞА-Я]+(?![a-zß-ɏа-џ])|\d{2,}|[\u3041-\u30ff\u3400-\u9fff\uac00-\ud7af]{2,}/g;
const UNSPACED = /^[\u3041-\ud7af]/;
const STEM_LENGTH = 6;
const ENDING = /(?:ies|ied|ing|ed|es|(?<!s)s|e|y)$/;
/** Requirements are full of these, and code is not, so their rarity in code would count for much. */
const FILLERS = new Set(
  'the and for that with this are not shall must should when then from each all any its has have into than only can may will after before'.split(
    ' ',
  ),
);

const termsOfWord = remembered((word: string): readonly string[] => {
  if (UNSPACED.test(word)) return Array.from(word.slice(1), (letter, index) => word.charAt(index) + letter);
  const plain = word
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
  if (FILLERS.has(plain) || (plain.length < 3 && !/\d/.test(plain))) return [];
  const stem = plain.replace(ENDING, '').replace(/(.)\1$/, '$1');
  return [(stem.length < 3 ? plain : stem).slice(0, STEM_LENGTH)];
});

/** How much each term weighs in a text or a query. */
export type Terms = Map<string, number>;

/** Counts the stems of a text's words. In scripts without spaces, pairs of characters stand for words. */
export function addTerms(terms: Terms, text: string, weight = 1): Terms {
  for (const word of text.match(WORD) ?? [])
    for (const term of termsOfWord(word)) terms.set(term, (terms.get(term) ?? 0) + weight);
  return terms;
}

export const termsIn = (text: string, weight = 1): Terms => addTerms(new Map(), text, weight);

/** For each term of a text, a word that gives it. */
export function wordsByTerm(text: string): Map<string, string> {
  const words = text.match(WORD) ?? [];
  return new Map(words.flatMap((word) => termsOfWord(word).map((term) => [term, word.toLowerCase()] as const)));
}

/** BM25's usual constants: how soon repeating a word stops paying, and how far length counts against a text. */
const SATURATION = 1.2;
const LENGTH_SHARE = 0.75;

export function lengthOf(terms: Terms): number {
  let length = 0;
  terms.forEach((count) => (length += count));
  return length;
}

/** From 0 to 1, for a term that a text has `count` times. `length` is the text's, as a multiple of the usual. */
export const saturated = (count: number, length = 1): number =>
  count / (count + SATURATION * (1 - LENGTH_SHARE + LENGTH_SHARE * length));

/** The entries that have a term, by their positions, and how strongly each has it. */
interface Holders {
  positions: number[];
  strengths: number[];
}

export class WordIndex {
  readonly #size: number;
  readonly #holders = new Map<string, Holders>();

  constructor(entries: readonly Terms[]) {
    this.#size = entries.length;
    const lengths = entries.map(lengthOf);
    const usual = lengths.reduce((sum, length) => sum + length, 0) / entries.length;
    entries.forEach((terms, position) => {
      const length = (lengths[position] ?? 0) / usual;
      terms.forEach((count, term) => {
        let holders = this.#holders.get(term);
        if (!holders) this.#holders.set(term, (holders = { positions: [], strengths: [] }));
        holders.positions.push(position);
        holders.strengths.push(saturated(count, length));
      });
    });
  }

  /** The fewer texts have a term, the more it says. */
  rarityOf(term: string): number {
    const holding = this.#holders.get(term)?.positions.length ?? 0;
    return Math.log(1 + (this.#size - holding + 0.5) / (holding + 0.5));
  }

  /** One for each entry, in their order. It is 0 for one that has no term of the query. */
  scores(query: Terms): Float64Array {
    const scores = new Float64Array(this.#size);
    for (const [term, weight] of query) {
      const { positions = [], strengths = [] } = this.#holders.get(term) ?? {};
      const worth = weight * this.rarityOf(term);
      for (let at = 0; at < positions.length; at++) {
        const position = positions[at] as number;
        scores[position] = (scores[position] as number) + worth * (strengths[at] as number);
      }
    }
    return scores;
  }
}
