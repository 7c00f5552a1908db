import { SHELL_LANGUAGES } from '../../src/formats/code/languages.js';
import type { Rule } from '../../src/model/rule.js';
import { textOf } from '../../src/model/text.js';
import { firstFew } from '../templates/first-few.js';
import { findSection, outlineOf } from '../templates/sections.js';

export const planContent: Rule = {
  name: 'plan-content',
  description: 'An IPLAN has no checklist, too few shell blocks, or a path that climbs with `..`',
  level: 'warn',
  codes: ['IPLAN-CHECK-7', 'IPLAN-CHECK-8', 'IPLAN-CHECK-10'],
  options: { shellBlocks: 3 },
  template: true,
  check({ project, file, document, options, report }) {
    if (document?.layer.name !== 'IPLAN') return;
    const blocksOf = (each = file): { start: number; end: number }[] =>
      outlineOf(project, each).fences.flatMap(({ language, code }) => (SHELL_LANGUAGES.has(language) ? [code] : []));
    const climbing = blocksOf().flatMap((block) => {
      // What a here-document holds is a file's content, not a command.
      const commands = textOf(file.text, block).replace(
        /<<-? ?["']?(\w+)[^]*?(?:^\s*\1$|$(?![^]))|(?<!\S)#.*/gm,
        (text) => ' '.repeat(text.length),
      );
      return [...commands.matchAll(/(?<![^\s="'])\.\.(?:\/[^\s"';]*|(?=\s|$))/g)].map(({ index, 0: path }) => ({
        at: { start: block.start + index, end: block.start + index + path.length },
        subject: path,
        code: 'IPLAN-CHECK-10',
        message: `${path} depends on the folder that the command is run in. Give the path from the project's root.`,
      }));
    });
    firstFew(climbing).forEach(report);

    const plan = findSection(project, document, 'Execution Plan');
    if (plan?.file !== file) return;
    if (!document.files.some(({ text }) => /^[ \t]*(?:[-*+]|\d+\.) \[[ xX]\]/m.test(text))) {
      report({
        at: plan,
        subject: 'checklist',
        message: 'The plan has no checklist, so progress cannot be marked. List its tasks as "- [ ] …".',
      });
    }
    const blocks = document.files.flatMap((each) => blocksOf(each)).length;
    if (blocks < Number(options.shellBlocks)) {
      report({
        at: plan,
        subject: 'blocks',
        code: 'IPLAN-CHECK-8',
        message: `The plan has ${blocks} of the ${options.shellBlocks} shell blocks that it needs. Give the commands to carry it out, check it and undo it.`,
      });
    }
  },
};
