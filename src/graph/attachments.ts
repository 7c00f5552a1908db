// Finds the files that an item names as its code or tests.
import { isTestPath, mayBeCode, UNKNOWN_LANGUAGE } from '../formats/code/languages.js';
import { inactivityAt } from '../model/code-outline.js';
import type { Tag } from '../model/facts.js';
import type { Attachment } from '../model/notations.js';
import { extensionOf, folderOf, foldersUpFrom, isOutside, joinPath, nameOf } from '../model/paths.js';
import type { Attached, Item, Link, Project, ProjectFile } from '../model/project.js';
import type { FileRole } from '../model/scheme.js';
import { escapeRegExp } from '../model/text.js';

/** A tool's paths start at some folder above the item, or at a source folder that its settings name. */
function located({ surroundings }: Project, item: Item, written: string): string | undefined {
  const relative = written.replaceAll('\\', '/');
  const isFile = (path: string): boolean => !isOutside(path) && surroundings.kindOf(path) === 'file';
  const fromAbove = foldersUpFrom(folderOf(item.file.path))
    .reverse()
    .map((folder) => joinPath(folder, relative))
    .find(isFile);
  if (fromAbove !== undefined) return fromAbove;
  const endingSo = surroundings.filesNamed(nameOf(relative)).filter((path) => path.endsWith(`/${relative}`));
  return endingSo.length === 1 ? endingSo.find(isFile) : undefined;
}

/** A file that holds no tag may not have been kept. */
function opened(project: Project, path: string): ProjectFile | undefined {
  try {
    const { text, lines } = project.surroundings.open(path);
    const role: FileRole = mayBeCode(nameOf(path), extensionOf(path))
      ? { kind: 'source', language: UNKNOWN_LANGUAGE }
      : { kind: 'document', format: 'text' };
    return (
      project.fileAt(path) ?? {
        path,
        text,
        lines,
        role,
        facts: { tags: [], definitions: [] },
        isTest: isTestPath(path),
      }
    );
  } catch {
    return undefined;
  }
}

const offsetOf = (phrase: string, { text }: ProjectFile): number =>
  text.includes(phrase) ? text.search(new RegExp(`(?<!\\w)${escapeRegExp(phrase)}(?!\\w)`)) : -1;

function linkAt(project: Project, item: Item, file: ProjectFile, start: number, length: number): Link {
  const tag: Tag = { kind: 'cites', id: item.id, at: start, start, end: start + length };
  if (file.isTest) {
    // The phrase may be a test's own name, a comment above it, or its docstring.
    const tests = project.surroundings.testsIn(file);
    const inactive = inactivityAt(tests, length > 0 ? tests.bindingAt(start) : {});
    if (inactive) tag.inactive = inactive;
  }
  return { tag, file, status: 'resolved', target: item, document: undefined };
}

/** Nothing, if it leads nowhere. A document or a picture is there, but is neither code nor a test. */
function linksFor(project: Project, item: Item, { path, phrase = '' }: Attachment): Link[] | undefined {
  const named = path === undefined ? project.surroundings.filesNamed(phrase)[0] : located(project, item, path);
  if (named !== undefined) {
    const file = opened(project, named);
    const start = file && path !== undefined && phrase !== '' ? offsetOf(phrase, file) : 0;
    if (start < 0) return undefined;
    return file?.role.kind === 'source'
      ? [linkAt(project, item, file, start, path === undefined ? 0 : phrase.length)]
      : [];
  }
  if (path !== undefined) return undefined;
  const holding = project.files.filter((file) => file !== item.file && offsetOf(phrase, file) >= 0);
  const source = holding.find(({ role }) => role.kind === 'source');
  if (source) return [linkAt(project, item, source, offsetOf(phrase, source), phrase.length)];
  return holding.some(({ facts }) => !facts.has?.declared) ? [] : undefined;
}

export function attachmentsOf(project: Project, item: Item): Attached {
  const attached: Attached = { links: [], missing: [] };
  for (const attachment of item.definition.declared?.attachments ?? []) {
    const links = linksFor(project, item, attachment);
    if (!links) attached.missing.push(attachment);
    for (const link of links ?? []) {
      if (attachment.isTest) link.tag.inTest = true;
      attached.links.push(link);
    }
  }
  return attached;
}
