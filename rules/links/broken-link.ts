import { replaceWith } from '../../src/model/edits.js';
import { type Destination, retarget } from '../../src/model/hyperlinks.js';
import { extensionOf, isOutside, nameOf } from '../../src/model/paths.js';
import type { Project } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { textOf } from '../../src/model/text.js';
import { destinationsIn, existingTarget, sharedTail } from './targets.js';

/** The one file that a broken link can mean, if there is exactly one. */
function soleMeaning(project: Project, path: string, from: string): string | undefined {
  const name = nameOf(path.replaceAll('\\', '/'));
  const named = project.surroundings.filesNamed(name).filter((each) => each !== from);
  const best = Math.max(...named.map((each) => sharedTail(each, path)));
  let meant = named.filter((each) => sharedTail(each, path) === best);
  // Beside a document there may be a stub of the same name that redirects to it.
  if (meant.length > 1 && /^[A-Z]+-\d/.test(name)) meant = meant.filter((each) => project.fileAt(each));
  // Any folder may hold a README or an `api` folder, and any spec a `plan.md`, so such a name alone says nothing.
  const isCommonName =
    /^(?:readme|_?index)\./i.test(name) || project.specOf(meant[0] ?? '') !== undefined || !/\.|^[A-Z]+-\d/.test(name);
  return meant.length === 1 && (!isCommonName || best > 1 || meant[0]?.toLowerCase() === path.toLowerCase())
    ? meant[0]
    : undefined;
}

/** A route of a web site, or a page of the repository's host such as `../../issues`, is no file. */
const mayBeRoute = ({ style, path }: Destination): boolean =>
  style === 'rooted' ? extensionOf(path) !== 'md' : isOutside(path) && extensionOf(path) === '';

export const brokenLink: Rule = {
  name: 'broken-link',
  description: "A relative link's file is missing",
  level: 'error',
  codes: ['XDOC-008', 'REV-L001'],
  fixable: true,
  hyperlinks: true,
  diagrams: true,
  check(context) {
    const { project, file, report } = context;
    for (const destination of destinationsIn(context)) {
      const { link, path, style } = destination;
      if (
        style === 'absolute' ||
        style === 'anchor' ||
        mayBeRoute(destination) ||
        existingTarget(project.surroundings, path) !== undefined
      )
        continue;
      const meant = soleMeaning(project, path, file.path);
      const mended = meant === undefined ? undefined : retarget(textOf(file.text, link), file.path, meant);
      const advice =
        meant?.toLowerCase() === path.toLowerCase()
          ? `Its letter case differs from ${meant}.`
          : meant
            ? `Did you mean ${meant}?`
            : 'Correct the link, or add the file.';
      report({
        at: link,
        subject: nameOf(path),
        message: `${path} does not exist. ${advice}`,
        fix: mended === undefined ? undefined : replaceWith(link, mended, `Link to ${meant}`),
      });
    }
  },
};
