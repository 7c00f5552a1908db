// What the heading above a definition, or its table's header, says that it is.
import { REQUIREMENT_WORD } from '../formats/words.js';
import { remembered } from '../model/collections.js';
import type { Definition, FileFacts } from '../model/facts.js';
import { headingTitle } from '../model/outline.js';
import { anyOf, sequence } from '../model/patterns.js';
import type { DocumentKind } from '../model/scheme.js';
import { isNoteByHeader } from './columns.js';

/** A `topic` such as Tasks or Notes holds notes, unless it is the name of a feature. */
export type Section = 'requirement' | 'reference' | 'note' | 'topic';

const RESTATING = anyOf(
  'traceability|trace matrix|cross-references?',
  '(?:^|requirements? |tests? |n?frs? |epic )(?:coverage|mapping)',
  'change ?log|(?:revision|change|version|document) history',
  'table of contents|(?:related|affected|linked|covered|relevant|parent) requirements',
  'requirements? (?:addressed|covered|satisfied|implemented|verified|tested|met|summary|index|status)',
  '(?:implement|satisfie|verifie|validate)[sd] requirements',
);
const NOTES = anyOf(
  'risks?(?: (?:assessment|analysis|management))?|mitigations?|decisions?|questions|issues|items',
  'assumptions|dependencies|milestones|phases|roadmap|timeline|tasks|goals|objectives|personas?|stakeholders|actors',
  'glossary|definitions|terms|terminology|abbreviations|acronyms|references|standards|legend|priorit(?:y|ies)(?: levels)?',
  '(?:applicable|referenced?|related) documents',
  'metrics|kpis?|success criteria|measurable outcomes|test plan|problems|findings|alternatives|notes',
  'premissas|supuestos|annahmen|hypothèses|допущения|前提(?:条件)?|假设|decisões|decisiones|entscheidungen|décisions',
  'questões em aberto|preguntas abiertas|offene (?:fragen|punkte)|questions ouvertes|открытые вопросы',
  'gloss?[aá]rio|glossar|glossaire|глоссарий|用語(?:集|定義)?|术语表?|용어|riesgos|riscos|risiken|risques|риски|リスク|风险',
);
const QUALITY = anyOf(
  'open|key|known|design|business|product|project|technical|success|resolved|user|implementation|release',
);
const LIST = anyOf(' register| log| list| table');
const TOPIC = new RegExp(`^(?:${QUALITY} )?${NOTES}(${LIST})?$`);
/** What may follow `Traceability` in a heading that is not a feature's, as `Traceability reports` is. */
const OF_TRACING = anyOf('(?:to|from|of|and|by|&) ', 'matri|table|links|tags|references|overview|index');
const RESTATES = new RegExp(`(?<!\\S)${RESTATING}(?: (?:matrix|table|map|summary))?$|^traceability ${OF_TRACING}`);
const DEFERS = /^(?:out[- ]of[- ]scope|non-?goals|not in scope|deferred|future\b|won't have)/;
const TEST_LEVEL = anyOf('unit|integration|e2e|end-to-end|system|performance');
const TESTS = sequence([/^/, anyOf(`${TEST_LEVEL} tests?`, /test (?:cases|spec\w*|scenarios)/), /\b/]);
const CRITERIA = anyOf(
  'acceptance criteria|criterios de aceptaci[oó]n|critérios de aceit(?:ação|e)|criteri di accettazione',
  "critères d['’]acceptation|(?:akzeptanz|abnahme)kriterien|критерии при[её]мки",
);
const REQUIRES = new RegExp(
  `(?:^|\\s)${anyOf(REQUIREMENT_WORD, 'user stories', CRITERIA)}(?:\\s|$)|要件|需求|受け?入れ?(?:基準|条件)|验收标准`,
  'i',
);

/** `Open questions`, `Risks and mitigations`; but not `Risk scoring`, which is a feature. Only the last may be a list. */
const isTopic = (title: string): boolean =>
  title.split(/(?:,| and| &| \/) /).every((topic, index, all) => {
    const match = TOPIC.exec(topic);
    return match !== null && (match[1] === undefined || index === all.length - 1);
  });

const plainTitle = (heading: string): string =>
  headingTitle(heading)
    .toLowerCase()
    .replace(/\s*[(:–—].*/, '')
    .trim();

/** Whether it stands below a heading such as "Future" or "Out of scope". */
export const isUnderDeferral = ({ headings = [] }: Definition): boolean =>
  headings.some((heading) => DEFERS.test(plainTitle(heading)));

const sectionNamed = remembered((heading: string): Section | undefined => {
  const title = plainTitle(heading);
  if (RESTATES.test(title)) return 'reference';
  if (DEFERS.test(title) || TESTS.test(title)) return 'note';
  return isTopic(title) ? 'topic' : REQUIRES.test(title) ? 'requirement' : undefined;
});

/** Such a heading is another item's own. */
const OPENS_WITH_ID = /^\p{Lu}[\p{Lu}_.-]*\d/u;

/** The innermost heading that tells counts. The title does not, since it speaks for the whole document. */
export function sectionOf(definition: Definition, { title }: FileFacts): Section | undefined {
  const { markedAs, headings = [], form } = definition;
  const byHeading = headings
    .filter((heading, index) => (index > 0 || heading !== title?.text) && !OPENS_WITH_ID.test(headingTitle(heading)))
    .map(sectionNamed)
    .findLast(Boolean);
  const own = markedAs ?? (isNoteByHeader(definition) ? 'note' : undefined);
  // A matrix refers to risks as it does to all else.
  return own === 'note' && form === 'listing' && byHeading === 'reference' ? byHeading : (own ?? byHeading);
}

/** Whether one definition, taken by itself, reads as a requirement. */
export function looksRequired(
  definition: Definition,
  { facts }: { facts: FileFacts },
  kind: DocumentKind | undefined,
): boolean {
  if (definition.declared) return definition.declared.needs?.length !== 0;
  const isNamed = kind === 'requirements' || kind === 'among-requirements';
  if (definition.kind !== 'key' || !(isNamed || kind === 'plain')) return false;
  const section = sectionOf(definition, facts);
  return section === 'requirement' || (section === undefined && (isNamed || definition.saysMust === true));
}
