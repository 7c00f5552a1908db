import type { Keywords } from '../model/scheme.js';

export const KEYWORDS: Keywords = {
  implements: ['Implements', 'Generated from'],
  validates: ['Validates', 'Verifies', '検証'],
  cites: ['Business Rules', 'Business Rule', 'Requirements', 'Requirement', 'FRs', '要件'],
};

/** Keywords that make a tag only in a test file; elsewhere they say where the tests are. */
export const TEST_KEYWORDS: readonly string[] = ['Tests'];

/** The word before a Kiro requirement's number, in the languages that specs are commonly written in. */
export const REQUIREMENT_WORD =
  '(?:Requirements?|Reqs?\\.?|要件|需求|요구 ?사항|Requisitos?|Requerimientos?|Exigences?|Anforderung(?:en)?|Требовани[ея])';

/** Words for a requirement that no longer holds. */
export const RETIRED_WORD = '(?:deprecated|superseded|cancell?ed|obsolete|withdrawn)';

export const MODAL_VERB = /\b(?:[Ss]hall|[Mm]ust|[Ss]hould|SHALL|MUST|SHOULD|MAY)\b/;
