// A document's sections, and the template that they answer to.
import { spellingsOf } from '../../src/conventions/layered/templates.js';
import { memoize, remembered } from '../../src/model/collections.js';
import { emptyOutline, type Heading, headingTitle, type Outline } from '../../src/model/outline.js';
import { isMarkdown, type LayerDocument, type Project, type ProjectFile } from '../../src/model/project.js';
import type { RuleContext } from '../../src/model/rule.js';
import type { Template, TemplateForm } from '../../src/model/scheme.js';
import type { Span } from '../../src/model/text.js';

export interface Section extends Heading {
  file: ProjectFile;
  outline: Outline;
  /** Without its number, in lower case. */
  title: string;
  /** The title as it is compared. */
  words: string;
}

export const outlineOf = (project: Project, file: ProjectFile): Outline =>
  (isMarkdown(file) ? project.surroundings.outlineOf(file.path) : undefined) ?? emptyOutline();

export const titleSpan = (file: ProjectFile): Span => file.facts.title ?? { start: 0, end: 0 };

const comparable = (text: string): string =>
  text
    .toLowerCase()
    .replaceAll('&', 'and')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .replace(/s\b/g, '')
    .trim();

const comparableSpellings = remembered((entry: string) => spellingsOf(entry).map(comparable));

const wordsOpenWith = (words: string, entry: string): boolean =>
  comparableSpellings(entry).some((each) => words === each || words.startsWith(`${each} `));

/** Whether a title or label opens with one of an entry's spellings. Plurals and punctuation do not matter. */
export const opensWith = (title: string, entry: string): boolean => wordsOpenWith(comparable(title), entry);

export const isNamed = (label: string, entry: string): boolean =>
  comparableSpellings(entry).includes(comparable(label));

function sectionsIn(project: Project, file: ProjectFile): Section[] {
  const outline = outlineOf(project, file);
  const top = outline.headings.reduce((least, { depth }) => (depth > 1 ? Math.min(least, depth) : least), 6);
  // The title of a section file is that section's; a later top-level heading is a section written too large.
  const isSectionFile = file.role.kind === 'document' && Boolean(file.role.name?.section);
  const headings = outline.headings.filter(
    ({ depth, start }) => depth === top || (depth === 1 && (isSectionFile || start !== file.facts.title?.start)),
  );
  return headings.map(({ start, end, sectionEnd, depth, text }) => {
    const title = headingTitle(text.replace(/^[A-Z]+-[\d.]+:? */, '')).toLowerCase();
    return { start, end, sectionEnd, depth, text, file, outline, title, words: comparable(title) };
  });
}

/** The top-level sections of all of a document's files. */
export const sectionsOf = (project: Project, document: LayerDocument): readonly Section[] =>
  sectionCache(project)(document);
const sectionCache = memoize((project: Project) =>
  memoize((document: LayerDocument) => document.files.flatMap((file) => sectionsIn(project, file))),
);

export const findSection = (project: Project, document: LayerDocument, entry: string): Section | undefined =>
  sectionsOf(project, document).find(({ words }) => wordsOpenWith(words, entry));

export const bodyOf = ({ file, end, sectionEnd }: Section): string => file.text.slice(end, sectionEnd);

/** Those of some spans that lie in a section. */
export const within = <T extends Span>(section: Heading, spans: readonly T[]): T[] =>
  spans.filter(({ start }) => section.start < start && start < section.sectionEnd);

/** Whether text says something once its headings, comments and blanks to fill in are taken out. */
export const saysSomething = (text: string): boolean =>
  /[\p{L}\p{N}]/u.test(
    text.replace(
      /^#{1,6} .*|<!--[^]*?(?:-->|$)|\{\/\*[^]*?(?:\*\/\}|$)|\[(?:TODO|TBD)[^\]\n]*\]|\b(?:TODO\b.*|TBD\b)/gm,
      '',
    ),
  );

/** The document and its template, if the file being checked is the one that findings about the whole stand in. */
export function templated(
  { project, file, document }: RuleContext,
  layer?: string,
): { document: LayerDocument; template: Template } | undefined {
  const template = document && project.schemeAt(file.path).templates[document.layer.name];
  const applies = document?.main === file && isMarkdown(file) && (layer === undefined || document.layer.name === layer);
  return applies && template ? { document, template } : undefined;
}

export const missingSections = (project: Project, document: LayerDocument, { sections }: TemplateForm): string[] =>
  sections.filter((entry) => !entry.endsWith('?') && !findSection(project, document, entry));

export function declaredVersion({ files }: LayerDocument): string | undefined {
  return files.map(({ text }) => /^\W{0,8}template[ _]version\W{1,80}v?(\d+)/im.exec(text)?.[1]).find(Boolean);
}

/** The form that the document declares, else the one that it is closer to. */
export function formOf(project: Project, document: LayerDocument, { forms }: Template): TemplateForm | undefined {
  const version = declaredVersion(document);
  const declared = forms.find((form) => version !== undefined && form.version === version);
  const distance = (form: TemplateForm): number =>
    missingSections(project, document, form).length +
    sectionsOf(project, document).filter(({ words }) => !form.sections.some((entry) => wordsOpenWith(words, entry)))
      .length;
  return declared ?? forms.toSorted((a, b) => distance(a) - distance(b))[0];
}
