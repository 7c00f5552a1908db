// Sets a plan against requirements. It matches IDs and phrases; it does not judge what the plan says.
import { partitionPoint } from '../model/collections.js';
import { headingTitle, opensComment, type Heading, type Outline } from '../model/outline.js';
import { anyOf, sequence } from '../model/patterns.js';
import type { Item, Link, Project, TextFile } from '../model/project.js';
import { redacted } from '../model/secrets.js';
import { lineStart, spanAt, textOf, type Span } from '../model/text.js';
import { oneLine, shorten } from '../model/words.js';
import { type Guess, guessPairs, type Ticket } from './ticket.js';

export interface Remark {
  line: number;
  text: string;
}

export interface Audit {
  requirements: number;
  sections: number;
  uncited: Item[];
  untraced: Remark[];
  unknown: Remark[];
  assumptions: Remark[];
  questions: Remark[];
  /** For the items of a ticket that has no IDs. */
  guesses: Guess[];
}

const ASSUMPTION = /\b(?:assum(?:e[sd]?|ing|ptions?)|presum(?:e[sd]?|ably)|we expect)\b/i;
const UNSETTLED = anyOf('TBD|TBC|open questions?|unresolved|undecided', 'to be (?:decided|determined|confirmed)');
const QUESTION = sequence([anyOf(/\?[*_)"]*$/, `\\b${UNSETTLED}\\b`)], 'i');
const QUESTIONS_HEADING = /\b(?:questions?|unknowns|unresolved)\b/i;

const ABOUT_PLAN = 'document control|(?:revision|change|version) (?:history|log)|(?:table of )?contents|position in .*';
const FRAMING = 'overview|summary|objectives?|purpose|context|background|scope|out of scope|traceability.*|references';
/** What every plan has, whatever it builds. */
const HOUSEKEEPING = sequence(
  [/^/, anyOf(ABOUT_PLAN, FRAMING, 'risks?(?: mitigation)?|appendix.*|glossary'), /$/],
  'i',
);
/** `@brd: BRD.01.01.01, ` */
const IN_LAYER_TAG = /@(?:depends-|related-)?[a-z]+[*_`]*(?::| *\|)[^@\n]*$/;

/** The sentences that say something of a kind, and all that stands under a heading of that kind. */
function statements(
  plan: TextFile,
  { headings, paragraphs, tables }: Outline,
  phrase: RegExp,
  heading: RegExp,
): Remark[] {
  const listed = headings.filter(({ text }) => heading.test(text));
  const blocks: Span[] = [...paragraphs, ...tables.flatMap(({ rows }) => rows)].sort((a, b) => a.start - b.start);
  return blocks.flatMap((block) => {
    const text = oneLine(textOf(plan.text, block).replace(/^(?:[-*+]|\d+\.)\s+(?:\[.\] )?/, ''));
    const isListed =
      listed.some(({ start, sectionEnd }) => start < block.start && block.start < sectionEnd) &&
      !/^(?:none|n\/a)\.?$/i.test(text);
    const said = isListed
      ? [text]
      : text.split(/(?<=[.?!])\s+(?=\p{Lu})/u).filter((sentence) => phrase.test(sentence.replace(/`[^`]*`/g, '')));
    return said.map((sentence) => ({
      line: plan.lines.positionOf(block.start).line,
      text: shorten(redacted(sentence), 300),
    }));
  });
}

/** The sections with text of their own. The title is none, unless the plan has no other heading. */
function sectionsOf(plan: TextFile, { headings }: Outline): (Heading & { ownEnd: number })[] {
  const hasTitle =
    headings.length > 1 && headings.filter(({ depth }) => depth === 1).length === 1 && headings[0]?.depth === 1;
  return headings
    .map((heading, index) => ({ ...heading, ownEnd: headings[index + 1]?.start ?? plan.text.length }))
    .slice(hasTitle ? 1 : 0);
}

/** The layer and number in a plan's file name. */
const nameOfPlan = ({ path }: TextFile): string[] => /(?:^|\/)([A-Z]+)-(\d+)[^/]*$/.exec(path)?.slice(1) ?? [];

function templateSectionsOf(project: Project, plan: TextFile): Set<string> {
  const forms = project.scheme.templates[nameOfPlan(plan)[0] ?? '']?.forms ?? [];
  return new Set(
    forms.flatMap(({ sections }) => sections.flatMap((entry) => entry.toLowerCase().replace(/\?$/, '').split('|'))),
  );
}

/** The plan's own IDs, and the tags that it must carry for layers that are not being audited against. */
function isBesideThePoint(project: Project, plan: TextFile, { tag }: Link): boolean {
  const [, layer, number] = /^([A-Z]+)[-.](\d+)/.exec(tag.id) ?? [];
  const [ownLayer, ownNumber] = nameOfPlan(plan);
  if (layer === ownLayer && number === ownNumber) return layer !== undefined;
  const isAudited = project.items.some(({ id }) => id.startsWith(`${layer}-`) || id.startsWith(`${layer}.`));
  return !isAudited && IN_LAYER_TAG.test(plan.text.slice(lineStart(plan.text, tag.start), tag.start));
}

/** `project` holds the requirements' files alone, and `links` every ID that the plan names. */
export function auditPlan(
  project: Project,
  { file: plan, outline }: Ticket,
  links: readonly Link[],
  tickets: readonly Ticket[],
): Audit {
  const comments = outline.quoted.filter(({ start }) => opensComment(plan.text, start));
  const said = links.filter(({ tag }) => !spanAt(comments, tag.start));
  const citing = said.filter(({ target }) => target);
  const cited = new Set(citing.map(({ target }) => target));
  const isCited = (item: Item | undefined): boolean =>
    item !== undefined && (cited.has(item) || (item.parent?.kind !== 'document' && isCited(item.parent)));
  const live = project.items.filter(({ retired }) => !retired);
  const marked = new Set(live.filter(({ isRequirement }) => isRequirement).map(({ file }) => file));
  const requirements = live.filter((item) => item.isRequirement || (item.kind === 'element' && !marked.has(item.file)));

  const citesWithin = (start: number, end: number): boolean =>
    (citing[partitionPoint(citing, ({ tag }) => tag.start < start)]?.tag.start ?? Infinity) < end;
  const sections = sectionsOf(plan, outline);
  const ofTemplate = templateSectionsOf(project, plan);
  const untraced = sections.filter((section) => {
    const lineage = sections.filter(({ start, sectionEnd }) => start <= section.start && section.start < sectionEnd);
    const isAside =
      ofTemplate.has(headingTitle(section.text).toLowerCase()) ||
      lineage.some(
        ({ text }) => ASSUMPTION.test(text) || QUESTIONS_HEADING.test(text) || HOUSEKEEPING.test(headingTitle(text)),
      );
    const isBare = section.ownEnd < section.sectionEnd && plan.text.slice(section.end, section.ownEnd).trim() === '';
    return (
      !isAside &&
      !isBare &&
      !citesWithin(section.start, section.sectionEnd) &&
      !lineage.some(({ start, ownEnd }) => citesWithin(start, ownEnd))
    );
  });
  const remark = (offset: number, text: string): Remark => ({
    line: plan.lines.positionOf(offset).line,
    text: redacted(text),
  });
  const unknown = said.filter((link) => !link.target && !isBesideThePoint(project, plan, link));
  const guesses = guessPairs(tickets, plan, sections).map(({ text, section, ...place }) => ({
    ...place,
    text: shorten(redacted(text), 300),
    section: section && {
      ...section,
      text: redacted(section.text),
      words: section.words.filter((word) => redacted(text).toLowerCase().includes(word)),
    },
  }));
  const hasIds = requirements.length > 0;
  return {
    requirements: requirements.length,
    sections: sections.length,
    uncited: requirements.filter((item) => !isCited(item)),
    untraced: hasIds ? untraced.map(({ start, text }) => remark(start, text)) : [],
    unknown: hasIds ? unknown.map(({ tag }) => remark(tag.start, tag.id)) : [],
    assumptions: statements(plan, outline, ASSUMPTION, ASSUMPTION),
    questions: statements(plan, outline, QUESTION, QUESTIONS_HEADING),
    guesses,
  };
}
