import type { Keywords } from '../model/scheme.js';

export const KEYWORDS: Keywords = {
  implements: ['Implements', 'Generated from'],
  validates: ['Validates', 'Verifies', '検証'],
  cites: ['Business Rules', 'Business Rule', 'Requirements', 'Requirement', 'FRs', '要件'],
  ignore: [],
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
export const RETIRED_WORDS =
  'deprecated superseded superceded cancell?ed obsolete withdrawn removed deleted retired'.split(' ');
export const RETIRED_WORD = `(?:${RETIRED_WORDS.join('|')})`;

export const MODAL_VERB = /\b(?:[Ss]hall|[Mm]ust|[Ss]hould|SHALL|MUST|SHOULD|MAY)\b/;

/** The words that bind, in the languages that specs are commonly written in, and the form of a user story. */
export const MUST = new RegExp(
  String.raw`\b(?:shall|must|deber?á?n?|deve|doit|muss|phải)\b|долж[ен]|повин|必须|必須|なければなら|해야|\bas an? .{1,60}\bI want\b`,
  'i',
);

/** Whether a cell says something in words, as a mark, a number or an ID does not. */
export const holdsWords = (cell: string): boolean => /\p{L}{2}\s+\p{L}|\p{Lo}{2}/u.test(cell);

/** In the name of a column that says what each row's ID stands for. */
export const STATEMENT_COLUMN = /requirement|descri|statement|requisit|требован|описан|要件|需求|描述|説明|内容/i;

/** Columns of a table that tracks IDs, and says nothing of its own. */
export const TRACKING_COLUMN =
  /^(?:status|state|phase|done|coverage|covered|result|priority|owner|count|date|version)/i;

/** The words that name a file or a folder for requirements, and for little else. */
export const REQUIREMENTS_NAME = `(?:${[
  'requirements?|reqs?|srs|sys?rs|swrs|urs|prd|brd|frd|frs|nfrs?|вимоги',
  'requisit[oi]s|requerimientos|exigences|anforderungen|lastenheft|pflichtenheft|требования|要件(?:定義書?)?|需求',
].join('|')})`;
