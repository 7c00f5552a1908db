import { conventionsWith, firstAnswer } from '../conventions/index.js';
import { holdsOldDocuments, REPORT_MARK } from '../conventions/roles.js';
import type { ReadInput } from '../formats/input.js';
import { isYamlPath } from '../model/data-formats.js';
import { causeOf } from '../model/errors.js';
import type { FileFacts } from '../model/facts.js';
import { emptyOutline, type Outline } from '../model/outline.js';
import { folderOf } from '../model/paths.js';
import type { FileRole } from '../model/scheme.js';
import { readData } from './data.js';
import { exemptFacts, unreadFacts, withRarities } from './facts.js';
import { readGherkinDocument } from './gherkin.js';
import { markdownOutline, readMarkdown } from './markdown.js';
import { readSource } from './source.js';
import { readTextDocument } from './text.js';
import { readYamlDocument } from './yaml.js';

const DOCUMENT_READERS = {
  markdown: readMarkdown,
  gherkin: readGherkinDocument,
  yaml: readYamlDocument,
  text: readTextDocument,
  data: readData,
};
/** The stamp of `generate/stamp.ts`, from version 2 on. */
const GENERATED = /^\/\/ Written by `trace-lint generate` \(v2, \w+, from (\w+)\)/;
const RECOGNISING = conventionsWith('recognise');

function readCode(input: ReadInput, language: string): FileFacts {
  const { path, text } = input;
  const mayBeDocument =
    language === 'settings' && isYamlPath(path) && !folderOf(path).split('/').some(holdsOldDocuments);
  const role = mayBeDocument ? firstAnswer((convention) => convention.recognise?.(path, text), RECOGNISING) : undefined;
  if (!role) {
    const [, generatedFrom] = GENERATED.exec(text) ?? [];
    return generatedFrom ? { ...readSource(input, language), generatedFrom } : readSource(input, language);
  }
  const { flaws, ...facts } = readYamlDocument(input, role);
  // After a syntax error, what else looks wrong may not be.
  const isPartlyRead = facts.problems?.some(({ kind }) => kind === 'unreadable');
  return { ...facts, role, ...(isPartlyRead ? { isPartlyRead } : flaws && { flaws }) };
}

/** Never throws: a file that defeats its reader is reported as unreadable, and the run goes on. */
export function readFile(input: ReadInput, role: FileRole): FileFacts {
  try {
    if (role.kind === 'source') return withRarities(readCode(input, role.language));
    if (/^\s*(?:#\s*)?@redirect\b/.test(input.text)) return exemptFacts('a redirect stub');
    if (input.text.startsWith(REPORT_MARK)) return exemptFacts('a report by trace-lint');
    return withRarities(DOCUMENT_READERS[role.format](input, role));
  } catch (error) {
    return unreadFacts(`This file could not be read: ${causeOf(error)}. Simplify it, or add it to "ignore".`);
  }
}

/** The outline of any Markdown file, whether or not it is part of the project. */
export function readOutline(input: ReadInput, role: FileRole | undefined): Outline {
  return /\.(?:mdx?|markdown)$/i.test(input.path)
    ? markdownOutline(input, role?.kind === 'document' ? role : undefined)
    : emptyOutline();
}
