// Kiro's requirements: numbered headings, and the numbered criteria below them.
import type { Blocks, HeadingBlock, ParagraphBlock } from '../../formats/markdown/blocks.js';
import { titleIn } from '../../formats/markdown/titles.js';
import { REQUIREMENT_WORD } from '../../formats/words.js';
import { groupBy, partitionPoint } from '../../model/collections.js';
import type { Definition } from '../../model/facts.js';
import { enclosing } from '../../model/nesting.js';
import { sequence } from '../../model/patterns.js';
import { byStart, lineEnd, matchAt, textOf } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';

const NAMED = new RegExp(
  String.raw`(#*[^\p{L}\p{N}\n]{0,12}(?:${REQUIREMENT_WORD}|R)[ #-]{0,2})(\d+(?:[a-f](?![a-z]))?(?:\.\d+)?)(?!\d)`,
  'iuy',
);
/** A heading in any language: a word or two, then the number. */
const WORD_AND_NUMBER = /(#{3}[ \t]+[*_]*\p{L}+(?: \p{L}+)? ?)(\d+[a-f]?)(?=[*_]*(?:[:. ]|$))/muy;
const NUMBERED = /(#{2,4}[ \t]+[*_]*)(\d+(?:\.\d+)?)(?:[.:)]|(?= ))(?!\d)/y;
const OUTLINED = /(#{2,6}[ \t]+[*_]*)(\d+(?:\.\d+){0,5})(?:[.:)]|(?= ))(?!\d)/y;
const ABOUT_REQUIREMENTS = new RegExp(REQUIREMENT_WORD, 'i');
/** `- [x] **` */
const BEFORE_NUMBER = /([ \t]*(?:[-*+][ \t]+(?:\[[ xX]\] )?)?[*_]*)/;
const OWN_NUMBER = sequence([BEFORE_NUMBER, /(\d+[a-f]?\.\d+(?:\.\d+)?)[*_.:)]*[ \t]/], 'y');
const LIST_NUMBER = /(\d{1,4})[.)]/y;
const CRITERIA_LABEL = /criteri|crit[èé]r|基準|条件|标准|標準|기준|kriter|kryter|критери/i;

function requirementAt(heading: HeadingBlock, pattern: RegExp, text: string, written: string): Definition | undefined {
  const [, opening = '', id] = matchAt(pattern, text, heading.start) ?? [];
  if (id === undefined) return undefined;
  const start = heading.start + opening.length;
  const end = start + id.length;
  return {
    id,
    kind: 'key',
    form: 'declaration',
    title: titleIn(written, end, heading.end),
    start,
    end,
    from: heading.start,
    to: heading.sectionEnd,
  };
}

const isDotted = ({ id }: Definition): boolean => id.includes('.');
const chapterOf = ({ id }: Definition): string => id.replace(/\..*/, '');

/** Headings such as `4.1.1`, as cc-sdd writes them. Chapters such as an introduction can be cited, and need nothing. */
function withChapters(outline: Definition[]): Definition[] {
  const named = outline.filter((each) => !isDotted(each) && ABOUT_REQUIREMENTS.test(each.title));
  const binding = new Set((named.length > 0 ? named : outline.filter(isDotted)).map(chapterOf));
  return outline.map((each) => (binding.has(chapterOf(each)) ? each : { ...each, markedAs: 'note' }));
}

/** `#### 4.2` below `### Requirement 4` is a part of it, with criteria of its own. */
function withSubheadings(named: Definition[], outline: readonly Definition[]): Definition[] {
  const round = enclosing(named);
  const isPart = (each: Definition): boolean => isDotted(each) && round(each.start).at(-1)?.id === chapterOf(each);
  return [...named, ...outline.filter(isPart)].sort(byStart);
}

function requirementsOf({ headings }: Blocks, text: string, written: string): Definition[] {
  const matching = (pattern: RegExp, among: readonly HeadingBlock[]): Definition[] =>
    among.flatMap((heading) => requirementAt(heading, pattern, text, written) ?? []);
  const named = matching(NAMED, headings);
  if (named.length > 0) return withSubheadings(named, matching(OUTLINED, headings));
  const worded = matching(WORD_AND_NUMBER, headings);
  if (worded.length > 0 && matching(NUMBERED, headings).length < worded.length) return worded;
  const outline = matching(OUTLINED, headings);
  if (outline.some(isDotted)) return withChapters(outline);
  // `## 1. Introduction` is numbered too, so third-level headings are tried first.
  const third = matching(
    NUMBERED,
    headings.filter((heading) => heading.depth === 3),
  );
  return third.length > 0 ? third : matching(NUMBERED, headings);
}

/** Criteria that carry their whole number, as in `- 3.2 WHEN …`. */
function selfNumbered({ paragraphs }: Blocks, text: string, written: string): Definition[] {
  return paragraphs.flatMap((paragraph) => {
    const criteria: Definition[] = [];
    for (let from = paragraph.start; from < paragraph.end; from = lineEnd(text, from) + 1) {
      const [whole, opening = '', id = ''] = matchAt(OWN_NUMBER, text, from) ?? [];
      const previous = criteria.at(-1);
      // A wrapped line can open with a quantity such as "2.5 seconds".
      if (!whole || (from > paragraph.start && matchAt(/\p{Ll}/uy, text, from + whole.length))) continue;
      if (previous) previous.to = from;
      const start = from + opening.length;
      const title = titleIn(written, from + whole.length, lineEnd(text, from));
      criteria.push({
        id,
        kind: 'key',
        form: 'statement',
        title,
        start,
        end: start + id.length,
        from,
        to: paragraph.opens?.end ?? paragraph.end,
      });
    }
    return criteria;
  });
}

function listedCriteria(
  requirement: Definition,
  { until, isNamed }: { until: number; isNamed: boolean },
  { paragraphs }: Blocks,
  text: string,
  written: string,
): Definition[] {
  const before = (offset: number): number => partitionPoint(paragraphs, (paragraph) => paragraph.start < offset);
  const items = paragraphs
    .slice(before(requirement.from), before(until))
    .filter(({ opens }) => opens?.depth === 1 && matchAt(LIST_NUMBER, text, opens.start));
  const lists = [...groupBy(items, (item) => item.opens?.list).values()];
  const introduced = (list: ParagraphBlock[]): boolean => {
    const end = list[0]?.start ?? 0;
    return CRITERIA_LABEL.test(
      textOf(text, { start: Math.max(requirement.from, end - 120), end })
        .trimEnd()
        .split('\n')
        .at(-1) ?? '',
    );
  };
  // In an outline, a list is as often a row of steps, and its numbers would be those of the headings below.
  const isOutlined = !isNamed && matchAt(OUTLINED, text, requirement.from) !== null && isDotted(requirement);
  if ((isOutlined || requirement.markedAs === 'note') && !lists.some(introduced)) return [];
  const criteria: Definition[] = [];
  let last = 0;
  for (const list of lists.slice(Math.max(0, lists.findIndex(introduced)))) {
    for (const [index, { start, end, opens }] of list.entries()) {
      const [label = '', digits = ''] = matchAt(LIST_NUMBER, text, start) ?? [];
      // A later list that starts again is about something else; inside a list, `1. 1. 1.` counts up as it renders.
      if (index === 0 && Number(digits) <= last) break;
      last = Math.max(Number(digits), last + 1);
      const title = titleIn(written, start + label.length, end);
      criteria.push({
        id: `${requirement.id}.${last}`,
        kind: 'key',
        form: 'statement',
        title,
        start,
        end: start + digits.length,
        from: start,
        to: opens?.end ?? end,
      });
    }
  }
  return criteria;
}

/** Adds a spec's requirements and criteria to the file's other definitions. */
export function withKiroRequirements(
  others: Definition[],
  { role, markdown, scan, written }: ParsedDocument,
): Definition[] {
  if (role.spec !== 'kiro' || !markdown) return others;
  const [{ blocks }, { text }] = [markdown, scan];
  const requirements = requirementsOf(blocks, text, written);
  const isNamed = requirements.some(({ from }) => matchAt(NAMED, text, from));
  const own = selfNumbered(blocks, text, written);
  const taken = new Set([...requirements, ...own].map(({ id }) => id));
  const listed = requirements
    .flatMap((requirement, index) =>
      listedCriteria(
        requirement,
        { until: Math.min(requirement.to, requirements[index + 1]?.from ?? Infinity), isNamed },
        blocks,
        text,
        written,
      ),
    )
    .filter((criterion) => !taken.has(criterion.id));
  const numbered = [...requirements, ...own, ...listed].sort(byStart);

  const latest = new Map<string, Definition>();
  for (const definition of numbered) {
    const parent = latest.get(definition.id.replace(/\.?\d+[a-f]?$/, ''));
    if (parent) definition.parent = parent.start;
    latest.set(definition.id, definition);
  }
  return [...others, ...numbered].sort(byStart);
}
