import { mermaidFault } from '../../src/formats/mermaid/index.js';
import type { Rule } from '../../src/model/rule.js';
import { lineAt, textOf } from '../../src/model/text.js';
import { outlineOf } from '../templates/sections.js';

export const mermaidSyntax: Rule = {
  name: 'mermaid-syntax',
  description: 'A Mermaid block has a fault that keeps it from being drawn',
  level: 'warn',
  template: true,
  diagrams: true,
  check({ project, file, report }) {
    for (const { language, code } of outlineOf(project, file).fences) {
      const fault = language === 'mermaid' ? mermaidFault(textOf(file.text, code)) : undefined;
      if (!fault) continue;
      const at = lineAt(file.text, code.start + fault.at);
      report({ at, subject: textOf(file.text, at).trim(), message: `Mermaid cannot draw this. ${fault.message}` });
    }
  },
};
