import { pathFromTop } from '../../src/model/hyperlinks.js';
import { joinPath, nameOf } from '../../src/model/paths.js';
import type { Surroundings } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { identifiesFile, type MeantFile } from './meant-file.js';
import { destinationsIn, relink } from './targets.js';

/** The project's file that a machine's path names, wherever that machine kept its checkout. */
function inProject(surroundings: Surroundings, path: string): MeantFile | undefined {
  const local = path.replace(/^\/(?=[a-z]:)/i, '');
  if (local.startsWith(`${surroundings.root}/`)) {
    const rest = joinPath(local.slice(surroundings.root.length));
    return surroundings.kindOf(rest) && { path: rest, isGuess: false };
  }
  const parts = local.split('/').filter(Boolean);
  for (const index of parts.keys()) {
    const tail = parts.slice(index);
    // A name alone could be any project's, unless the folder above it is named like this one.
    const isInCheckout = parts[index - 1] === nameOf(surroundings.root);
    if ((tail.length > 1 || isInCheckout) && surroundings.kindOf(joinPath(...tail)))
      return { path: joinPath(...tail), isGuess: !isInCheckout && !identifiesFile(tail) };
  }
  return undefined;
}

/** A repository may have a `/usr` or a `/private` of its own. */
const isRooted = (surroundings: Surroundings, path: string): boolean =>
  [pathFromTop(surroundings, path), path].some((each) => surroundings.kindOf(each));

export const absoluteLink: Rule = {
  name: 'absolute-link',
  description: "A link uses a path on someone's machine",
  level: 'warn',
  codes: ['REV-L003'],
  fixable: true,
  hyperlinks: true,
  diagrams: true,
  check(context) {
    const { project, report } = context;
    for (const destination of destinationsIn(context)) {
      const { link, path, style } = destination;
      if (style !== 'absolute' || (link.url.startsWith('/') && isRooted(project.surroundings, joinPath(path))))
        continue;
      const meant = inProject(project.surroundings, path);
      const mended = meant && relink(context, destination, meant);
      report({
        at: link,
        subject: nameOf(path),
        message: `This link is a path on one machine. Make it relative${mended ? `: ${mended.url}` : '.'}`,
        fix: mended?.fix,
      });
    }
  },
};
