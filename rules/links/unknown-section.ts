import { isMarkdown, type Project, type ProjectFile } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { matchAt } from '../../src/model/text.js';
import { bare } from './anchors.js';

/** `.auth.session`, but not a file's extension. */
const STEPS = /(?!\.(?:mdx?|ya?ml|json|feature|html)\b)(?:\.[a-z][\w-]*)+/y;

/** Headings and anchors, and the keys of YAML, in a fence or not. */
function namesIn(project: Project, file: ProjectFile): string[] {
  const outline = isMarkdown(file) ? project.surroundings.outlineOf(file.path) : undefined;
  const keys = file.text.match(/^[ \t-]*(?:(?:id|name): *\S+|[\w.-]+:)/gm) ?? [];
  return [...(outline?.anchors ?? []), ...keys].map(bare);
}

export const unknownSection: Rule = {
  name: 'unknown-section',
  description: 'A tag such as `@spec: SPEC-01.auth` names a section that its document lacks',
  level: 'warn',
  check({ project, file, report }) {
    for (const { tag, target } of project.linksIn(file)) {
      const document = tag.layer && target?.kind === 'document' ? target.document : undefined;
      const [steps] = (document && matchAt(STEPS, file.text, tag.end)) ?? [];
      if (!document || !steps || document.files.some(({ facts }) => facts.unread)) continue;
      const names = document.files.flatMap((each) => namesIn(project, each));
      const lacking = steps
        .slice(1)
        .split('.')
        .find((step) => !names.some((name) => name.includes(bare(step))));
      if (lacking === undefined) continue;
      report({
        at: { start: tag.start, end: tag.end + steps.length },
        id: tag.id,
        subject: tag.id + steps,
        message: `${document.id} has no section "${lacking}". Correct the tag, or add the section.`,
      });
    }
  },
};
