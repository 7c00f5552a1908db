import { isMarkdown } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { titleSpan } from './sections.js';

const CODES: Partial<Record<string, string>> = { TASKS: 'REV-STR003', IPLAN: 'IPLAN-CHECK-11' };

export const documentSize: Rule = {
  name: 'document-size',
  description: "A file is larger than its layer's template allows",
  level: 'warn',
  codes: ['REV-STR003', 'IPLAN-CHECK-11'],
  template: true,
  check({ project, file, document, report }) {
    const most = document && project.schemeAt(file.path).templates[document.layer.name]?.maxKilobytes;
    if (!document || most === undefined || !isMarkdown(file)) return;
    // An embedded picture is no text to read.
    const kilobytes = Math.ceil(Buffer.byteLength(file.text.replace(/;base64,[\w+/=]+/g, '')) / 1024);
    if (kilobytes <= most) return;
    const message = `This file has ${kilobytes} KB of text, and ${document.layer.name} allows ${most}. Split it into section files, such as ${document.id}.1_overview.md.`;
    report({ at: titleSpan(file), subject: 'size', code: CODES[document.layer.name] ?? null, message });
  },
};
