import { generatorInputHash, mapHash, mapNamedIn } from '../../src/conventions/business-rules/generator-input.js';
import { folderOf, stemOf } from '../../src/model/paths.js';
import { type Project, qualifiedId } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { lineEnd } from '../../src/model/text.js';

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

function whyStale(project: Project, map: string, hash: string, folder: string): string | undefined {
  let text: string;
  try {
    text = project.surroundings.open(map).text;
  } catch {
    return `${map}, which this file was generated from, is gone or unreadable. Generate the file anew, or delete it.`;
  }
  if (mapHash(project, text) === hash) return undefined;
  return `${map} has changed since this file was generated. Run "trace-lint generate ${map} --out ${folder || '.'}".`;
}

export const staleGenerated: Rule = {
  name: 'stale-generated',
  description: 'The rules, contracts or map that a file was generated from have changed',
  level: 'warn',
  check({ project, file, report }) {
    const { generatedFrom } = file.facts;
    if (generatedFrom === undefined) return;
    const at = { start: 0, end: lineEnd(file.text, 0) };
    const map = mapNamedIn(file.path, file.text);
    if (map !== undefined) {
      const message = whyStale(project, map, generatedFrom, folderOf(file.path));
      return message === undefined ? undefined : report({ at, subject: 'map', message });
    }
    // The stamp names no ID, which would be read as a tag. The file's name does.
    const stem = lettersOf(stemOf(file.path));
    const named = project.items.filter((item) => lettersOf(qualifiedId(item)) === stem);
    const [source] = named;
    if ((source ? named : project.items).some((item) => generatorInputHash(project, item) === generatedFrom)) return;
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
