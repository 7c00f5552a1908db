// Many paths can lead to one file. Its real path is what a client and a project can agree on.
import path from 'node:path';
import type { Snapshot } from '../engine/workspace.js';
import { projectPath } from '../files/file-system.js';
import { holds } from '../files/git-root.js';
import { realPathOf } from '../files/real-path.js';
import { childOf, isWithin, pathBelow } from '../model/paths.js';

/** The project paths at which a reading may have left the root's own tree. */
export function linksReadIn({ fs, discovery }: Snapshot, roots: readonly string[]): string[] {
  const links = discovery.folders.flatMap((folder) =>
    fs.list(folder).flatMap(({ name, kind }) => (kind === 'link' ? [childOf(folder, name)] : [])),
  );
  // A link to what is read anyway is not followed.
  const read = new Set([...discovery.folders, ...discovery.files.map((file) => file.path)]);
  return [...roots, ...links].filter((each) => each !== '' && read.has(each));
}

interface Link {
  inProject: string;
  real: string;
}

/** Turns real paths into project paths and back, without asking the disk again. */
export class Links {
  readonly #root: Link;
  /** The deepest target comes first. */
  readonly #byTarget: readonly Link[];
  /** The deepest link comes first. */
  readonly #byPlace: readonly Link[];

  constructor(root: string, paths: readonly string[]) {
    const links = paths.map((inProject) => ({ inProject, real: realPathOf(path.resolve(root, inProject)) }));
    this.#root = { inProject: '', real: realPathOf(root) };
    this.#byTarget = [this.#root, ...links].sort((a, b) => b.real.length - a.real.length);
    this.#byPlace = links.sort((a, b) => b.inProject.length - a.inProject.length);
  }

  projectPathOf(real: string): string {
    const link = this.#byTarget.find((each) => holds(each.real, real)) ?? this.#root;
    return real === link.real ? link.inProject : childOf(link.inProject, projectPath(link.real, real));
  }

  realPathOf(inProject: string): string {
    const link = this.#byPlace.find((each) => isWithin(each.inProject, inProject)) ?? this.#root;
    return inProject === link.inProject ? link.real : path.resolve(link.real, pathBelow(link.inProject, inProject));
  }
}
