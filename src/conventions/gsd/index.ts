// GSD: `.planning/REQUIREMENTS.md`, those of the milestones that were shipped, and the notes of each phase.
import type { Scan } from '../../formats/ids/scan.js';
import type { Blocks } from '../../formats/markdown/blocks.js';
import type { Definition } from '../../model/facts.js';
import { headingTitle } from '../../model/outline.js';
import { anyOf, sequence } from '../../model/patterns.js';
import { linesOf, type Span, spanAt } from '../../model/text.js';
import type { Convention, ParsedDocument } from '../convention.js';
import { WORK_NOTE } from '../declared.js';

const PLANNING = /(?:^|\/)\.planning\//;
const REQUIREMENTS = /\/(?:[\w.-]+-)?REQUIREMENTS(?:-[\w.-]+)?\.md$/;
const SHIPPED = /\/milestones\/|\/v\d[\w.]*-REQUIREMENTS/;
/** The folders in which work on a phase is noted down. */
const OF_WORK = /\/(?:phases|[\w.]+-phases|quick|research|debug|spikes|todos)\//;

const isRequirements = (path: string): boolean => PLANNING.test(path) && REQUIREMENTS.test(path) && !OF_WORK.test(path);

const VERSION = /^(?:milestone )?v\d/i;
const LATER = sequence(
  [/\b/, anyOf(/future|deferred|out[- ]of[- ]scope|backlog|later/, /post[- ](?:v\d|mvp|launch)|non-goals/), /\b/],
  'i',
);
const ONLY_LATER = sequence([/^/, LATER, /(?:$| *[(:—-]| to | req)/], 'i');
const TRACKING = /^(?:requirements? )?(?:traceability|coverage$)/i;
const FIRST_CELL = /^(\| *\**)([A-Z][\w-]*\d)\** *\|/;

type Section = Span & { markedAs: 'reference' | 'note' };

/** The sections that need no coverage. The first version is the one in hand, as is any that work was done on. */
function sectionsOf({ headings }: Blocks, text: string): Section[] {
  const sections: Section[] = [];
  let hasVersion = false;
  for (const { start, sectionEnd: end, depth, visibleText } of headings) {
    if (depth === 1 || start < (sections.at(-1)?.end ?? 0)) continue;
    const title = headingTitle(visibleText());
    const isVersion = depth === 2 && VERSION.test(title);
    const isNext = isVersion && hasVersion && !/^[ \t]{0,40}- \[[xX]\]/m.test(text.slice(start, end));
    hasVersion ||= isVersion;
    // Below the top, `Deferred rendering` is a category like any other.
    const isLater = (depth === 2 ? LATER : ONLY_LATER).test(title);
    // Only the version in hand has check boxes, so there `Traceability` or `Backlog` above some is a category.
    if (
      depth > 2 &&
      hasVersion &&
      /^(?:trace|coverage|backlog)/i.test(title) &&
      /^[ \t]{0,40}- \[[ xX]\] /m.test(text.slice(start, end))
    )
      continue;
    if (TRACKING.test(title)) sections.push({ start, end, markedAs: 'reference' });
    else if (isNext || isLater) sections.push({ start, end, markedAs: 'note' });
  }
  return sections;
}

function relate(definitions: Definition[], document: ParsedDocument): Definition[] {
  const { path, markdown, scan } = document;
  if (!markdown || !isRequirements(path)) return definitions;
  const sections = sectionsOf(markdown.blocks, scan.text);
  for (const definition of definitions.filter(({ declared }) => !declared)) {
    if (SHIPPED.test(path)) definition.origin = 'past';
    const markedAs = spanAt(sections, definition.start)?.markedAs;
    const isEntry = /^\s*[-*] (?:\[.\] (?:\*\*)?|\*\*)$/.test(scan.text.slice(definition.from, definition.start));
    if (markedAs) definition.markedAs = markedAs;
    if (!isEntry || markedAs === 'reference') continue;
    // A category may have a single requirement, and be called `Notes` or `Tasks`.
    Object.assign(definition, { form: 'statement', markedAs: markedAs ?? 'requirement' });
    delete definition.hasOwnPrefix;
  }
  if (SHIPPED.test(path) || !definitions.some(({ markedAs }) => markedAs === 'requirement')) return definitions;
  const rows = readTraceability(scan, sections);
  return definitions.filter(({ start }) => !rows.has(start));
}

/** The first cell of each row in the Traceability table is a tag. This returns where they start. */
function readTraceability(scan: Scan, sections: readonly Section[]): Set<number> {
  const starts = new Set<number>();
  const tables = sections.filter(({ markedAs }) => markedAs === 'reference');
  for (const line of tables.flatMap((section) => linesOf(scan.text, section))) {
    const [, opening = '', id] = FIRST_CELL.exec(line.text) ?? [];
    if (id === undefined) continue;
    const start = line.start + opening.length;
    scan.tags.push({ kind: 'related', id, at: start, start, end: start + id.length, bare: true });
    starts.add(start);
  }
  return starts;
}

export const gsd: Convention = {
  name: 'GSD',
  isNotation: true,
  documentFolders: ['.planning'],
  claim(path, format) {
    if (format !== 'markdown' || !PLANNING.test(path)) return undefined;
    return isRequirements(path)
      ? { kind: 'document', format, documentKind: 'requirements', keptBy: 'GSD', mustDefine: true }
      : WORK_NOTE;
  },
  relate,
};
