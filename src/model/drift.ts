import { type Link, type Project, qualifiedId } from './project.js';

/** Whether a lock watches over a tag. One that points into its own document, or is only a pointer, rests on nothing. */
export function isWatched(project: Project, { tag, file, target, document }: Link): boolean {
  return (
    tag.kind !== 'related' && target?.file !== file && (document === undefined || document !== project.documentOf(file))
  );
}

/** Whether the text that a tag points at differs from the text that was accepted. */
export function isSuspect(project: Project, link: Link): boolean {
  const accepted = link.target && project.accepted?.get(qualifiedId(link.target));
  return (
    link.target !== undefined &&
    accepted !== undefined &&
    isWatched(project, link) &&
    accepted !== project.hashOf(link.target)
  );
}

export const watchedLinks = (project: Project): Link[] =>
  project.files.flatMap((file) => project.linksIn(file).filter((link) => isWatched(project, link)));
