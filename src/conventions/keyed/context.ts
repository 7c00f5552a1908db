// What a definition's section and wording say about it.
import { freeFamilyOf } from '../../formats/ids/free-shape.js';
import type { Blocks, HeadingBlock } from '../../formats/markdown/blocks.js';
import { REQUIREMENT_WORD } from '../../formats/words.js';
import { groupBy } from '../../model/collections.js';
import type { Definition } from '../../model/facts.js';
import { enclosing } from '../../model/nesting.js';
import { headingTitle } from '../../model/outline.js';
import { anyOf, sequence } from '../../model/patterns.js';
import { once } from '../../support/lazy.js';

type Context = NonNullable<Definition['context']>;

const RESTATING = anyOf(
  'traceability|trace matrix|cross-references?',
  '(?:^|requirements? |tests? |n?frs? |epic )(?:coverage|mapping)',
  'change ?log|(?:revision|change|version|document) history',
  'table of contents|(?:related|affected|linked|covered|relevant|parent) requirements',
  'requirements? (?:addressed|covered|satisfied|implemented|verified|tested|met|summary|index|status)',
  '(?:implement|satisfie|verifie|validate)[sd] requirements',
);
const INFORMING = anyOf(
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
const TOPIC = new RegExp(`^(?:${QUALITY} )?${INFORMING}(${LIST})?$`);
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
const OBLIGES = new RegExp(
  `(?:^|\\s)${anyOf(REQUIREMENT_WORD, 'user stories', CRITERIA)}(?:\\s|$)|要件|需求|受け?入れ?(?:基準|条件)|验收标准`,
  'i',
);

const BINDING_WORD = new RegExp(
  String.raw`\b${anyOf('shall|must|deber?á?n?|deve|doit|muss|phải')}\b|долж[ен]|повин|必须|必須|なければなら|해야|\bas an? .{1,60}\bI want\b`,
  'i',
);
/** Such IDs number questions or tickets, whatever they ask for. */
const NEVER_OBLIGES = /^(?:O?Q|BUG|ISSUE|TICKET)[-_]?\d+$/;
/** A family obliges by its wording when this share of its definitions in a file do. */
const BINDING_SHARE = 0.5;

/** `Open questions`, `Risks and mitigations`; but not `Risk scoring`, which is a feature. Only the last may be a list. */
const informs = (title: string): boolean =>
  title.split(/(?:,| and| &| \/) /).every((topic, index, all) => {
    const match = TOPIC.exec(topic);
    return match !== null && (match[1] === undefined || index === all.length - 1);
  });

function contextOfHeading({ visibleText }: HeadingBlock): Context | 'excludes' | undefined {
  const title = headingTitle(visibleText())
    .toLowerCase()
    .replace(/\s*[(:–—].*/, '')
    .trim();
  if (RESTATES.test(title)) return 'restates';
  if (DEFERS.test(title) || TESTS.test(title)) return 'excludes';
  return informs(title) ? 'informs' : OBLIGES.test(title) ? 'obliges' : undefined;
}

/** A name with no dash, but for those that requirements, stories and criteria commonly have. */
const PLAIN_NAME = /^(?!(?:N?FR|REQ|US|UC|AC|BR)\d)[^-]*$/;

/** In a table inside a requirement, a name such as `GIO_A1` is that requirement's data. Gives the requirement. */
function dataOwners(definitions: readonly Definition[]): (definition: Definition) => Definition | undefined {
  const round = once(() => enclosing(definitions.filter(({ form }) => form === 'declaration')));
  return ({ id, form, candidate, start }) =>
    form === 'listing' && candidate && PLAIN_NAME.test(id) ? round()(start).at(-1) : undefined;
}

/** `says` is what its section says, and `isWorded` whether its family's wording obliges. */
function contextIn(
  says: Context | 'excludes' | undefined,
  isWorded: boolean,
  { candidate }: Definition,
): Context | undefined {
  if (says === 'excludes') return 'informs';
  // A section called `Tasks` or `Notes` may be about a feature of that name.
  const isFeature = says === 'informs' && (isWorded || !candidate);
  if (says !== undefined && !isFeature) return says;
  return isWorded ? 'obliges' : undefined;
}

/** Sets the context of definitions, which are in order of position. The innermost telling heading counts. */
export function noteContexts(
  definitions: readonly Definition[],
  { headings }: Blocks,
  text: string,
  isTracking: boolean,
): void {
  const defining = new Set(definitions.map(({ from }) => from));
  const last = definitions.at(-1)?.start ?? 0;
  // The title speaks for the whole document, and its standing has heard it.
  const sections = headings.filter(
    ({ start, depth }, index) => start < last && !defining.has(start) && (index > 0 || depth > 1),
  );
  const round = enclosing(
    sections.map((heading) => ({
      start: heading.start,
      from: heading.start,
      to: heading.sectionEnd,
      says: once(() => contextOfHeading(heading)),
    })),
  );
  const isBinding = ({ from, to }: Definition): boolean =>
    BINDING_WORD.test(text.slice(from, Math.min(to, from + 2000)));
  const byFamily = groupBy(definitions, ({ id }) => freeFamilyOf(id));
  const worded = new Set(
    [...byFamily.values()]
      // One lone ID, as in a title, says nothing by the words below it.
      .filter((members) => members.length > 1 || !members[0]?.candidate || members[0].namesFile)
      .filter((members) => members.filter(isBinding).length >= members.length * BINDING_SHARE)
      .flat(),
  );

  const ownerOfData = dataOwners(definitions);

  for (const definition of definitions) {
    const section = round(definition.start).findLast((each) => each.says());
    const isWorded = worded.has(definition);
    const isTracked = isTracking && definition.form !== 'declaration';
    const context = isTracked ? 'restates' : contextIn(section?.says(), isWorded, definition);
    // What a convention has settled stands, but a matrix restates risks as it does all else.
    const restatesNote = definition.context === 'informs' && definition.form === 'listing' && context === 'restates';
    if (definition.context && !restatesNote) continue;
    const owner = isWorded ? undefined : ownerOfData(definition);
    const isData = owner !== undefined && worded.has(owner) && owner.from > (section?.start ?? 0);
    const isNote = isData || (NEVER_OBLIGES.test(definition.id) && !definition.namesFile);
    if (isNote && context !== 'restates') definition.context = 'informs';
    else if (context) definition.context = context;
  }
}
