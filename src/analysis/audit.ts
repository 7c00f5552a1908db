// Sets a plan against requirements. It matches IDs and phrases; it does not judge what the plan says.
import { partitionPoint } from '../model/collections.js';
import { opensComment, type Heading, type Outline } from '../model/outline.js';
import { anyOf, sequence } from '../model/patterns.js';
import type { Item, Link, Project, TextFile } from '../model/project.js';
import { spanAt, textOf, type Span } from '../model/text.js';
import { oneLine, shorten } from '../model/words.js';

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
}

const ASSUMPTION = /\b(?:assum(?:e[sd]?|ing|ptions?)|presum(?:e[sd]?|ably)|we expect)\b/i;
const UNSETTLED = anyOf('TBD|TBC|open questions?|unresolved|undecided', 'to be (?:decided|determined|confirmed)');
const QUESTION = sequence([anyOf(/\?[*_)"]*$/, `\\b${UNSETTLED}\\b`)], 'i');
const QUESTIONS_HEADING = /\b(?:questions?|unknowns|unresolved)\b/i;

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
    return said.map((sentence) => ({ line: plan.lines.positionOf(block.start).line, text: shorten(sentence, 300) }));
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

/** `project` holds the requirements' files alone, and `links` every ID that the plan names. */
export function auditPlan(project: Project, plan: TextFile, outline: Outline, links: readonly Link[]): Audit {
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
  const untraced = sections.filter((section) => {
    const lineage = sections.filter(({ start, sectionEnd }) => start <= section.start && section.start < sectionEnd);
    const isAside = lineage.some(({ text }) => ASSUMPTION.test(text) || QUESTIONS_HEADING.test(text));
    const isBare = section.ownEnd < section.sectionEnd && plan.text.slice(section.end, section.ownEnd).trim() === '';
    return (
      !isAside &&
      !isBare &&
      !citesWithin(section.start, section.sectionEnd) &&
      !lineage.some(({ start, ownEnd }) => citesWithin(start, ownEnd))
    );
  });
  const remark = (offset: number, text: string): Remark => ({ line: plan.lines.positionOf(offset).line, text });
  return {
    requirements: requirements.length,
    sections: sections.length,
    uncited: requirements.filter((item) => !isCited(item)),
    untraced: untraced.map(({ start, text }) => remark(start, text)),
    unknown: said.filter(({ target }) => !target).map(({ tag }) => remark(tag.start, tag.id)),
    assumptions: statements(plan, outline, ASSUMPTION, ASSUMPTION),
    questions: statements(plan, outline, QUESTION, QUESTIONS_HEADING),
  };
}
