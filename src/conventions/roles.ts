// What a file is, as far as its path tells.
import { isAuxiliary, isTestFolder, languageOf, mayBeCode, UNKNOWN_LANGUAGE } from '../formats/code/languages.js';
import { dataFormatOf } from '../model/data-formats.js';
import { extensionOf, folderOf, holdsDocuments, isOutside, nameOf, stemOf } from '../model/paths.js';
import { anyOf, isOneOf, sequence } from '../model/patterns.js';
import type { DocumentRole, FileRole, LayerPlace, Scheme } from '../model/scheme.js';
import { escapeRegExp } from '../model/text.js';
import type { Claim } from './convention.js';
import { isLockFile, mayHoldYamlRecords, recordsRoleOf } from './data-files.js';
import { CONVENTIONS, conventionsWith, firstAnswer } from './index.js';

const FORMATS: Partial<Record<string, DocumentRole['format']>> = {
  md: 'markdown',
  markdown: 'markdown',
  mdx: 'markdown',
  feature: 'gherkin',
  yaml: 'yaml',
  yml: 'yaml',
  rst: 'text',
  adoc: 'text',
  asciidoc: 'text',
  ...Object.fromEntries(CONVENTIONS.flatMap(({ extensions = [] }) => extensions.map((each) => [each, 'text']))),
};

const [CLAIMING, PLACING, SKIPPING] = [conventionsWith('claim'), conventionsWith('placeOf'), conventionsWith('skips')];
const DOCUMENT_FOLDERS = CONVENTIONS.flatMap(({ documentFolders = [] }) => documentFolders);
const IN_DOCUMENT_FOLDER = new RegExp(`(?:^|/)${anyOf(...DOCUMENT_FOLDERS.map(escapeRegExp))}/`);

const TEMPLATE_SUBJECT = 'spec|plan|tasks?|requirements?|design|checklist|feature|story|adr|brd|prd|req';
/** `_template`, `spec-template` */
const TEMPLATE_NAME = new RegExp(`^_?template$|(?:^|[-_.])(?:${TEMPLATE_SUBJECT})[-_.]template$`, 'i');

/** `REQ-05_email_template.md` is a requirement, so a numbered document must say TEMPLATE in capitals. */
function isTemplate(path: string, isNumbered: boolean): boolean {
  const stem = stemOf(path);
  return (
    stem.includes('TEMPLATE') || (!isNumbered && (TEMPLATE_NAME.test(stem) || /(?:^|\/)_?templates?\//i.test(path)))
  );
}

/** The innermost layer folder that a path lies in. */
export const placeOf = (path: string, scheme: Scheme): LayerPlace | undefined =>
  firstAnswer((convention) => convention.placeOf?.(path, scheme), PLACING);

const plainDocument = (path: string, format: DocumentRole['format'] | undefined, scheme: Scheme): DocumentRole =>
  format === 'text'
    ? { kind: 'document', format }
    : { kind: 'document', format: 'markdown', place: placeOf(path, scheme) };

/** A file's role; the reason why it is exempt; or nothing, for a kind of file that is not read. */
export function roleOf(path: string, scheme: Scheme): FileRole | Claim | undefined {
  const extension = extensionOf(path);
  const format = dataFormatOf(path) ? 'data' : FORMATS[extension];
  const claim = format && firstAnswer((convention) => convention.claim?.(path, format, scheme), CLAIMING);
  if (claim?.kind === 'exempt') return claim;
  if (claim || format === 'markdown' || format === 'text') {
    // Below a tool's `specs`, a folder called `templates` is a feature of that name.
    const telling = claim?.keptBy ? path.replace(/(?<=\/specs\/).*\//, '') : path;
    if (isTemplate(telling, claim?.name !== undefined)) return { kind: 'exempt', reason: 'a template' };
    return claim ?? plainDocument(path, format, scheme);
  }
  if (format === 'data' || IN_DOCUMENT_FOLDER.test(path)) return undefined;
  // Code may well be about templates, so there the name must say so in capitals.
  if (
    stemOf(path).includes('TEMPLATE') ||
    (format && TEMPLATE_NAME.test(stemOf(path)) && stemOf(path).length > 'template'.length + 1)
  )
    return { kind: 'exempt', reason: 'a template' };
  const name = nameOf(path);
  const language = languageOf(name, extension) ?? (mayBeCode(name, extension) ? UNKNOWN_LANGUAGE : undefined);
  return language === undefined
    ? undefined
    : { kind: 'source', language, ...(isAuxiliary(language) && { auxiliary: true }) };
}

/** What a file is that is no document by its path, once the config says that it defines IDs. */
function roleWhenStated(path: string, text: () => string): DocumentRole | undefined {
  const format = FORMATS[extensionOf(path)];
  if (format === 'markdown' || format === 'text') return { kind: 'document', format };
  if (dataFormatOf(path)) return isLockFile(path) ? undefined : recordsRoleOf(path);
  // Other YAML is settings, whose comments may hold tags.
  if (format !== 'yaml' || !mayHoldYamlRecords(text())) return undefined;
  return firstAnswer((convention) => convention.recognise?.(path, text())) ?? recordsRoleOf(path);
}

/** The role of a document that the config names, given its usual one. It is no template, whatever it is called. */
export function statedRoleOf(
  path: string,
  usual: ReturnType<typeof roleOf>,
  hasRequirements: boolean,
  text: () => string,
): DocumentRole | undefined {
  const role = usual?.kind === 'document' ? { ...usual } : roleWhenStated(path, text);
  if (!role) return undefined;
  if (hasRequirements) delete role.isWorkNote;
  if (role.isMatrix && hasRequirements) return statedRoleOf(path, undefined, true, text);
  return isOutside(path) || path.split('/').includes('node_modules') ? { ...role, isExternal: true } : role;
}

/** Whether a folder's name stands for copies or build output. */
export const holdsCopies = (name: string): boolean => /^(?:node_modules|vendor|dist|fixtures?|testdata)$/.test(name);

/** `archive`, `_archived`, `backup-2031`, `docs_BACKUP_0412`; but not a feature such as `backup-restore`. */
const ARCHIVE = sequence(
  [anyOf(/^_*(?:archive[sd]?|backups?)(?:$|[-_. ]?(?:\d|old|copy|before|pre))/, /[-_]backup[-_]\d/)],
  'i',
);

/** Whether a folder's name stands for old documents. Code in such a folder is still read. */
export const holdsOldDocuments = (name: string): boolean => ARCHIVE.test(name);

/** `tests/parser/case-7/`, `src/test/resources/`; but not `tests/` itself, `tests/docs/` or `docs/tests/unit/`. */
export function liesAmongSamples(path: string): boolean {
  const names = folderOf(path).split('/');
  const depth = names.findIndex((name) => holdsDocuments(name) || isTestFolder(name));
  const below = names[depth + 1];
  return depth >= 0 && !holdsDocuments(names[depth] ?? '') && below !== undefined && !holdsDocuments(below);
}

const SAMPLE_FOLDER = isOneOf('files resources data samples? examples?', 'snapshots golden expected fixtures?[-_].+');

/** Whether the name of a folder below the tests says that it holds data: `tests/files/`, `src/test/resources/`. */
export function liesInSampleFolder(path: string): boolean {
  const names = folderOf(path).split('/');
  const depth = names.findIndex((name) => isTestFolder(name));
  return depth >= 0 && names.slice(depth + 1).some((name) => SAMPLE_FOLDER.test(name));
}

export const isEnteredDotFolder = (name: string): boolean =>
  name === '.github' || DOCUMENT_FOLDERS.includes(name) || CONVENTIONS.some(({ folders }) => folders?.includes(name));

/** Why a folder is not read unless it is named. */
export function folderSkipReason(name: string): string | undefined {
  if (name.startsWith('.')) return isEnteredDotFolder(name) ? undefined : 'a dot-folder';
  return holdsCopies(name) ? 'skipped by default' : firstAnswer((convention) => convention.skips?.(name), SKIPPING);
}

/** The first line of a Markdown report. A file that opens with it is exempt, and may be written again. */
export const REPORT_MARK = '<!-- Written by trace-lint. -->';
