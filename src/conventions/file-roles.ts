// What a file is, as far as its path tells.
import { memoize } from '../model/collections.js';
import type { Conventions, DocumentFileName, DocumentRole, FileRole, LayerPlace } from '../model/conventions.js';
import { extensionOf, nameOf, stemOf } from '../model/paths.js';
import { escapeRegExp } from '../model/text.js';
import { languageOf } from './languages.js';

const FORMATS: Partial<Record<string, DocumentRole['format']>> = {
  md: 'markdown',
  markdown: 'markdown',
  mdx: 'markdown',
  feature: 'gherkin',
  yaml: 'yaml',
  yml: 'yaml',
};

const patternsOf = memoize(({ layered }: Conventions) => {
  const names = layered.layers.map((layer) => layer.name).join('|');
  const aliases = new Map(
    layered.layers.flatMap((layer) => layer.folders.map((folder) => [folder, layer.name] as const)),
  );
  const folders = [`(?:\\d+[_-])?(?:${names})`, ...[...aliases.keys()].map(escapeRegExp)].join('|');
  return {
    aliases,
    folder: new RegExp(`(?:^|/)(${folders})(?=/)`, 'g'),
    name: new RegExp(`^(${names})([-_ ]?)(\\d+)((?:\\.\\d+)*)(?![a-z0-9])[-_. ]*(.*)$`, 'is'),
    companion: new RegExp(`^(?:${names})-\\d+(?:\\.\\d+)*\\.[A-Z]{1,3}_`),
    reference: new RegExp(`^(?:${names})-REF[-_]`),
  };
});

/** The innermost layer folder that a path lies in. */
export function placeOf(path: string, conventions: Conventions): LayerPlace | undefined {
  const { folder, aliases } = patternsOf(conventions);
  let last: RegExpExecArray | undefined;
  for (let match; (match = folder.exec(path));) last = match;
  if (!last) return undefined;
  const name = last[1] ?? '';
  const layer = aliases.get(name) ?? name.replace(/^\d+[_-]/, '');
  return { layer, folder: path.slice(0, last.index + last[0].length), numbered: !aliases.has(name) && name !== layer };
}

/** Reads `TYPE-NN_slug`. Inside a layer folder a near miss such as `req01` still names a document. */
export function parseDocumentName(
  stem: string,
  conventions: Conventions,
  lenient = false,
): DocumentFileName | undefined {
  const [, layer, dash, number = '', section = '', slug = ''] = patternsOf(conventions).name.exec(stem) ?? [];
  if (layer === undefined || (dash !== '-' && !lenient)) return undefined;
  return { layer: layer.toUpperCase(), number, section: section.slice(1), slug };
}

const TEMPLATE_NAME =
  /^_?template$|(?:^|[-_.])(?:spec|plan|tasks?|requirements?|design|checklist|feature|story|adr|brd|prd|req)[-_.]template$/i;

function exemption(
  path: string,
  stem: string,
  name: DocumentFileName | undefined,
  conventions: Conventions,
): string | undefined {
  const patterns = patternsOf(conventions);
  if (name && Number(name.number) === 0) return 'number 00 is reserved';
  if (patterns.companion.test(stem)) return 'a companion report';
  if (patterns.reference.test(stem)) return 'a reference document';
  // `REQ-05_email_template.md` is a requirement, so a numbered document must say TEMPLATE or nothing else.
  const template = name
    ? /^template$/i.test(name.slug)
    : TEMPLATE_NAME.test(stem) || /(?:^|\/)_?templates?\//i.test(path);
  return template || stem.includes('TEMPLATE') ? 'a template' : undefined;
}

function specKindOf(path: string): DocumentRole['spec'] {
  if (/(?:^|\/)\.kiro\/specs\/.+\/(?:requirements|bugfix)\.md$/.test(path)) return 'kiro';
  return /(?:^|\/)specs\/\d[^/]*\/spec\.md$/.test(path) ? 'spec-kit' : undefined;
}

/** A file's role; the reason why it is exempt; or nothing, for a kind of file that is not read. */
export function roleOf(
  path: string,
  conventions: Conventions,
): FileRole | { kind: 'exempt'; reason: string } | undefined {
  const extension = extensionOf(path);
  const format = FORMATS[extension];
  if (format) {
    const stem = stemOf(path);
    const place = placeOf(path, conventions);
    const name = parseDocumentName(stem, conventions, place !== undefined);
    const ownShape = conventions.layered.layers.some((layer) => layer.name === place?.layer && layer.element);
    if (format === 'markdown' || name || ownShape) {
      const reason = exemption(path, stem, name, conventions);
      if (reason) return { kind: 'exempt', reason };
      if (format === 'markdown' && stem.includes('-diag_')) return { kind: 'document', format, place, diagram: true };
      return { kind: 'document', format, name, place, spec: name ? undefined : specKindOf(path) };
    }
  }
  const language = languageOf(nameOf(path), extension);
  return language === undefined ? undefined : { kind: 'source', language };
}

/** Whether a folder's name stands for copies or build output. */
export const holdsCopies = (name: string): boolean =>
  /^(?:node_modules|vendor|dist|fixtures|archive|backup.*)$/.test(name);

/** Why a folder is not read unless it is named. */
export function folderSkipReason(name: string): string | undefined {
  if (name.startsWith('.')) return name === '.kiro' ? undefined : 'a dot-folder';
  if (name === '00_REF') return 'reference material';
  return holdsCopies(name) ? 'skipped by default' : undefined;
}

/** The first line of a Markdown report. A file that opens with it is exempt, and may be written again. */
export const REPORT_MARK = '<!-- Written by trace-lint. -->';
