import { generatorInputHash } from '../../src/conventions/business-rules/generator-input.js';
import { folderOf, stemOf } from '../../src/model/paths.js';
import { qualifiedId } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { lineEnd } from '../../src/model/text.js';

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

export const staleGenerated: Rule = {
  name: 'stale-generated',
  description: 'The rules or contracts that a file was generated from have changed',
  level: 'warn',
  check({ project, file, report }) {
    const { generatedFrom } = file.facts;
    if (generatedFrom === undefined) return;
    // The stamp names no ID, which would be read as a tag. The file's name does.
    const stem = lettersOf(stemOf(file.path));
    const named = project.items.filter((item) => lettersOf(qualifiedId(item)) === stem);
    const [source] = named;
    if ((source ? named : project.items).some((item) => generatorInputHash(project, item) === generatedFrom)) return;
    const at = { start: 0, end: lineEnd(file.text, 0) };
    if (!source)
      return report({
        at,
        subject: 'source',
        message:
          'What this file was generated from is gone, or has another ID and text. Generate it anew, or delete it.',
      });
    const id = qualifiedId(source);
    report({
      at,
      id,
      message: `${id} has changed since this file was generated. Run "trace-lint generate ${id} --out ${folderOf(file.path) || '.'}".`,
    });
  },
};
