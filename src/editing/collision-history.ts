// Which of two definitions of one ID a line meant, by what there was when the line was written.
import { termsIn } from '../analysis/word-index.js';
import type { Snapshot } from '../engine/workspace.js';
import type { History } from '../files/git-blame.js';
import { remembered, unique, withMost } from '../model/collections.js';
import type { Duplicate } from '../model/project.js';
import { readFile } from '../readers/read-file.js';

export type Defined = Duplicate['earlier'];

const wordsOf = (text: string, { from, to }: Defined['definition']): string[] => [
  ...termsIn(text.slice(from, to)).keys(),
];

/** Returns, for a commit, the one of some rivals that it knew alone, or that it brought. */
export function rivalAt(
  { layout, project }: Snapshot,
  history: History,
  rivals: readonly Defined[],
): (commit: string) => Defined | undefined {
  const [
    {
      definition: { id },
    },
  ] = rivals as [Defined];
  const isDocument = project.lookUp(id, rivals[0]?.file.path)[0]?.kind === 'document';

  const presentAt = remembered((commit: string): Defined[] =>
    unique(rivals.map(({ file }) => file)).flatMap((file) => {
      const { path, role } = file;
      const own = rivals.filter((rival) => rival.file === file);
      const text = history.textAt(commit, path);
      if (text === undefined || isDocument) return text === undefined ? [] : own;
      const { definitions } = readFile({ ...layout.settingsAt(path).readOptions, path, text, isTest: false }, role);
      const found = definitions.filter((each) => each.id === id && each.form === own[0]?.definition.form);
      if (found.length === 0 || found.length >= own.length) return found.length === 0 ? [] : own;
      // Two branches that added to one file are told apart by their words.
      return found.flatMap((then) => {
        const words = new Set(wordsOf(text, then));
        const likeness = ({ definition }: Defined): number => {
          const now = wordsOf(file.text, definition);
          return (
            Number(definition.title === then.title) + now.filter((word) => words.has(word)).length / (now.length + 1)
          );
        };
        return withMost(own, likeness);
      });
    }),
  );

  return remembered((commit: string) => {
    const present = unique(presentAt(commit));
    // After a rebase or a squash, the commit that brings the second definition brings its tags too.
    const meant = present.length > 1 ? present.filter((rival) => !presentAt(`${commit}^`).includes(rival)) : present;
    return meant.length === 1 ? meant[0] : undefined;
  });
}
