import { memoize } from '../../src/model/collections.js';
import { type Fix, replaceWith } from '../../src/model/edits.js';
import type { Hyperlink } from '../../src/model/facts.js';
import { type Destination, destinationIn, retarget } from '../../src/model/hyperlinks.js';
import type { Project, ProjectFile } from '../../src/model/project.js';
import type { RuleContext } from '../../src/model/rule.js';
import { textOf } from '../../src/model/text.js';
import { lacksAnchor } from './anchors.js';
import type { MeantFile } from './meant-file.js';

export type LinkDestination = Destination & { link: Hyperlink };

const destinationsOf = memoize((project: Project) =>
  memoize((file: ProjectFile) =>
    (file.facts.hyperlinks ?? []).flatMap((link): LinkDestination[] => {
      const destination = destinationIn(project.surroundings, link.url, file.path);
      return destination ? [{ ...destination, link }] : [];
    }),
  ),
);

export const destinationsIn = ({ project, file }: RuleContext): readonly LinkDestination[] =>
  file.facts.hyperlinks ? destinationsOf(project)(file) : [];

/** Points a link at a file. One that lacks the link's anchor may be the wrong file after all. */
export function relink(
  { project, file }: RuleContext,
  { link, anchor }: LinkDestination,
  meant: MeantFile,
): { url: string; fix: Fix } {
  const url = retarget(textOf(file.text, link), file.path, meant.path);
  const fix = replaceWith(link, url, `Link to ${meant.path}`);
  return { url, fix: meant.isGuess || lacksAnchor(project, meant.path, anchor) ? { ...fix, unsafe: true } : fix };
}
