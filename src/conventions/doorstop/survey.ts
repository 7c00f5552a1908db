// A folder with a `.doorstop.yml` is a document, and each file named after its prefix is an item.
import { childOf, extensionOf, folderOf, foldersUpFrom, nameOf } from '../../model/paths.js';
import { anyOf } from '../../model/patterns.js';
import { escapeRegExp } from '../../model/text.js';
import type { Claim } from '../convention.js';

export const NOTATION = 'Doorstop';

const SETTINGS = '.doorstop.yml';

const settingOf = (name: string, text: string): string | undefined =>
  new RegExp(String.raw`^[ \t]{1,40}${name}: *["']?([\w.-]+)`, 'm').exec(text)?.[1];

interface DocumentFolder {
  /** Matches the name of an item's file. */
  item: RegExp;
  isInMarkdown: boolean;
  isSkipped: boolean;
}

function documentIn(folder: string, text: string, marks: ReadonlySet<string>): DocumentFolder {
  const prefix = settingOf('prefix', text);
  // An item that was moved here keeps its UID.
  const own = prefix === undefined ? [] : [String.raw`${escapeRegExp(prefix)}(?:\d+|[-_.]\w+)`];
  const name = anyOf(...own, String.raw`[A-Z][A-Z\d_.-]*\d`);
  return {
    item: new RegExp(String.raw`^${name}\.(?:md|ya?ml)$`),
    isInMarkdown: settingOf('itemformat', text)?.toLowerCase() === 'markdown',
    isSkipped:
      marks.has(childOf(folder, '.doorstop.skip')) ||
      foldersUpFrom(folder).some((each) => marks.has(childOf(each, '.doorstop.skip-all'))),
  };
}

export function surveyDocuments(paths: readonly string[], textAt: (path: string) => string): Map<string, Claim> {
  const marks = new Set(paths.filter((path) => path.includes('.doorstop.')));
  const settings = [...marks].filter((path) => nameOf(path) === SETTINGS);
  const documents = new Map(settings.map((path) => [folderOf(path), documentIn(folderOf(path), textAt(path), marks)]));
  const claims = new Map<string, Claim>();
  for (const path of documents.size > 0 ? paths : []) {
    const document = foldersUpFrom(folderOf(path)).flatMap((folder) => documents.get(folder) ?? [])[0];
    if (!document?.item.test(nameOf(path))) continue;
    const format = extensionOf(path) === 'md' ? 'markdown' : 'yaml';
    // Among YAML items, a Markdown file with no attributes is a note or an export.
    if (format === 'markdown' && !document.isInMarkdown && !textAt(path).startsWith('---')) continue;
    const role = { kind: 'document', format, notation: NOTATION, isVouchedFor: true } as const;
    claims.set(path, document.isSkipped ? { kind: 'exempt', reason: 'skipped by Doorstop' } : role);
  }
  return claims;
}
