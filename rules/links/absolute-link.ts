import { replaceWith } from '../../src/model/edits.js';
import { retarget } from '../../src/model/hyperlinks.js';
import { joinPath, nameOf } from '../../src/model/paths.js';
import type { Surroundings } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { textOf } from '../../src/model/text.js';
import { destinationsIn } from './targets.js';

/** The project's file that a machine's path names, wherever that machine kept its checkout. */
function inProject(surroundings: Surroundings, path: string): string | undefined {
  const local = path.replace(/^\/(?=[a-z]:)/i, '');
  if (local.startsWith(`${surroundings.root}/`)) {
    const rest = joinPath(local.slice(surroundings.root.length));
    return surroundings.kindOf(rest) && rest;
  }
  const parts = local.split('/').filter(Boolean);
  // A name alone could be any project's, unless the folder above it is named like this one.
  const tails = parts
    .map((_, index) => parts.slice(index))
    .filter((tail) => tail.length > 1 || parts.at(-2) === nameOf(surroundings.root));
  return tails.map((tail) => joinPath(...tail)).find((tail) => surroundings.kindOf(tail));
}

export const absoluteLink: Rule = {
  name: 'absolute-link',
  description: "A link uses a path on someone's machine",
  level: 'warn',
  codes: ['REV-L003'],
  fixable: true,
  hyperlinks: true,
  diagrams: true,
  check(context) {
    const { project, file, report } = context;
    for (const { link, path, style } of destinationsIn(context)) {
      if (style !== 'absolute' || (link.url.startsWith('/') && project.surroundings.kindOf(joinPath(path)))) continue;
      const target = inProject(project.surroundings, path);
      const relative = target === undefined ? undefined : retarget(textOf(file.text, link), file.path, target);
      report({
        at: link,
        subject: nameOf(path),
        message: `This link is a path on one machine. Make it relative${relative ? `: ${relative}` : '.'}`,
        fix: relative === undefined ? undefined : replaceWith(link, relative, `Link to ${relative}`),
      });
    }
  },
};
