import { dataFormatOf } from './data-formats.js';
import { isBareNumber } from './id-lists.js';
import { type Item, type Link, type Project, qualifiedId, type TextFile } from './project.js';
import { restsOn } from './refinement.js';

export interface Lock {
  /** 3 has the form of 2, and was made by a reader that finds more citations. */
  version: 1 | 2 | 3;
  /** By qualified ID; and by `ID @ PATH`, where one file's tags were accepted for another text than the rest. */
  accepted: Map<string, string>;
  /** The changes that `drift --merge` has already written into a document, by `DOCUMENT ID`. */
  merged: Map<string, string>;
}

/** Opens a hash that was made as version 1 made them: from the text, and not from its tree. */
export const OLD_HASH = 'v1:';
/** Stands for the hash of something that is gone. */
export const GONE = '0'.repeat(16);

const IN_FILE = ' @ ';
export const keyInFile = (id: string, path: string): string => id + IN_FILE + path;

/** The ID of a key in the lock, and the file if it names one. */
export function splitKey(key: string): { id: string; path: string | undefined } {
  const at = key.indexOf(IN_FILE);
  return at < 0 ? { id: key, path: undefined } : { id: key.slice(0, at), path: key.slice(at + IN_FILE.length) };
}

function acceptedFor({ accepted }: Project, { target, file }: Link): string | undefined {
  return target && (accepted?.get(keyInFile(qualifiedId(target), file.path)) ?? accepted?.get(qualifiedId(target)));
}

/** Whether the text that a hash was made from is unchanged. */
export const stillSays = (project: Project, item: Item, hash: string | undefined): boolean =>
  hash !== undefined && (project.hashOf(item, hash) === hash || project.isHashOfOtherPlace(item, hash));

/** Whether a lock watches over a tag. One that points into its own document, or is only a pointer, rests on nothing. */
export function isWatched(project: Project, link: Link): boolean {
  const { file, target, document } = link;
  return (
    restsOn(project, link) && target?.file !== file && (document === undefined || document !== project.documentOf(file))
  );
}

/** Whether the text that a tag points at differs from the text that was accepted. */
export function isSuspect(project: Project, link: Link): boolean {
  const accepted = acceptedFor(project, link);
  return (
    link.target !== undefined &&
    accepted !== undefined &&
    isWatched(project, link) &&
    !stillSays(project, link.target, accepted)
  );
}

/** Whether a tag points at a text that the lock does not hold, so that no change to it would be seen. */
export function isUnaccepted(project: Project, link: Link): boolean {
  if (!link.target || !project.accepted || !isWatched(project, link)) return false;
  const hash = acceptedFor(project, link);
  return hash === undefined || project.isHashOfOtherPlace(link.target, hash);
}

/** Whether a link is one that any version 2 lock was made from: an ID after a keyword, defined in Markdown or a notation. */
export function wasAlwaysRead({ tag, file, target }: Link): boolean {
  const isOfLaterFormat = ({ path }: TextFile): boolean =>
    dataFormatOf(path) !== undefined || /\.(?:rst|a(?:scii)?doc)$/i.test(path);
  const isDeclared = target?.definition.declared !== undefined && dataFormatOf(target.file.path) === undefined;
  return !tag.bare && !isBareNumber(tag.id) && (isDeclared || ![file, target?.file ?? file].some(isOfLaterFormat));
}

/** Whether a tag rests on something that is retired, which is then all that is worth saying about it. */
export function citesRetired(project: Project, link: Link): boolean {
  const { tag, file, target } = link;
  if (!target?.retired || tag.implied || tag.inProse || tag.kind === 'mention' || !restsOn(project, link)) return false;
  // A document may speak of its own retired parts, but live work cannot wait for one.
  const document = project.documentOf(file);
  return document === undefined || target.document !== document || tag.kind === 'depends';
}

/** How a message about the lock ends. The server for agents leaves the command out. */
export const ACCEPT_ADVICE = 'A person who has checked that records it with:';

export const watchedLinks = (project: Project): Link[] =>
  project.files.flatMap((file) => project.linksIn(file).filter((link) => isWatched(project, link)));
