import {
  type Destination,
  destinationOf,
  existingTarget,
  type LinkSite,
  pathFromTop,
} from '../../src/model/hyperlinks.js';
import { extensionOf, isOutside, joinPath, nameOf } from '../../src/model/paths.js';
import type { Rule } from '../../src/model/rule.js';
import { type MeantFile, meantFile } from './meant-file.js';
import { destinationsIn, relink } from './targets.js';

function adviceFor(path: string, meant: MeantFile | undefined): string {
  if (!meant) return 'Correct the link, or add the file.';
  const differsInCase = meant.path.toLowerCase() === path.toLowerCase();
  return differsInCase ? `Its letter case differs from ${meant.path}.` : `Did you mean ${meant.path}?`;
}

/** A route of a web site, or a page of the repository's host such as `../../issues`, is no file. */
const mayBeRoute = ({ style, path }: Destination): boolean =>
  style === 'rooted' ? extensionOf(path) !== 'md' : isOutside(path) && extensionOf(path) === '';

/** A link that works from the repository's top, as some sites and editors read it, or that leaves the repository. */
function mayWorkElsewhere(site: LinkSite, url: string, { style, path }: Destination): boolean {
  const fromTop = destinationOf(url, 'file', site.root)?.path ?? '';
  if (style === 'rooted') {
    // `/other-repository/page.md`
    const [folder = '', below] = fromTop.split('/');
    return below !== undefined && !site.kindOf(pathFromTop(site, folder)) && !site.kindOf(folder);
  }
  if (isOutside(joinPath(site.rootInRepository, path))) return true;
  return !isOutside(fromTop) && existingTarget(site, pathFromTop(site, fromTop)) !== undefined;
}

export const brokenLink: Rule = {
  name: 'broken-link',
  description: "A relative link's file is missing",
  level: 'error',
  codes: ['XDOC-008', 'REV-L001', 'REV-L010', 'REV-L011', 'REQ-CHECK-16'],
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
      const meant = meantFile(project, file.path, link.url, destination);
      report({
        at: link,
        subject: nameOf(path),
        message: `${path} does not exist. ${adviceFor(path, meant)}`,
        isDoubtful: mayWorkElsewhere(project.surroundings, link.url, destination),
        fix: meant && relink(context, destination, meant).fix,
      });
    }
  },
};
