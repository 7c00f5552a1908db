import type { Keywords } from '../model/scheme.js';

export const KEYWORDS: Keywords = {
  implements: ['Implements', 'Generated from'],
  validates: ['Validates', 'Verifies', '検証'],
  cites: ['Business Rules', 'Business Rule', 'Requirements', 'Requirement', 'FRs', '要件'],
};

/** Keywords that make a tag only in a test file; elsewhere they say where the tests are. */
export const TEST_KEYWORDS: readonly string[] = ['Tests'];

const REQUIREMENT_WORDS = [
  ...['Requirements?', 'Reqs?\\.?', 'Requisit[oi]s?', 'Requerimientos?', 'Exigences?', 'Anforderung(?:en)?'],
  ...['Wymagani[ea]', 'Gereksinim(?:ler)?', 'Yêu cầu', 'Требовани[ея]', 'Вимог[аи]', '要件', '需求', '요구 ?사항'],
];
/** The word before a numbered requirement, in the languages that specs are commonly written in. */
export const REQUIREMENT_WORD = `(?:${REQUIREMENT_WORDS.join('|')})`;

/** Words for a requirement that no longer holds. */
export const RETIRED_WORDS = 'deprecated superseded cancell?ed obsolete withdrawn removed deleted retired'.split(' ');
export const RETIRED_WORD = `(?:${RETIRED_WORDS.join('|')})`;

export const MODAL_VERB = /\b(?:[Ss]hall|[Mm]ust|[Ss]hould|SHALL|MUST|SHOULD|MAY)\b/;
