import { usualSpelling } from '../../src/conventions/layered/templates.js';
import { RETIRED_WORD } from '../../src/formats/words.js';
import { sequence } from '../../src/model/patterns.js';
import type { Rule } from '../../src/model/rule.js';
import { listOf } from '../../src/model/words.js';
import { isBlankToFill } from './blanks.js';
import { controlField, controlOf } from './control.js';
import { isNamed } from './sections.js';

const TIME = /[T ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?/;
const ZONE = / ?(?:Z|[+-]\d\d(?::?\d\d)?|[A-Z]{3,4})?/;
/** `2031-04-12`, `2031-04-12T09:30:00Z` */
const DATE = sequence([/^(\d{4}-\d\d-\d\d)/, `(?:${TIME.source}${ZONE.source})?$`]);

function isIsoDate(value: string): boolean {
  const date = DATE.exec(value)?.[1];
  return date !== undefined && !Number.isNaN(Date.parse(date)) && new Date(date).toISOString().startsWith(date);
}

const STATUS = new RegExp(`^\\W*(?:approved|in review|draft|${RETIRED_WORD})\\b`, 'i');

/** `always` is checked wherever the row stands; the others only where the template asks for the row. */
const FORMATS = [
  {
    entry: 'Version|Document Version',
    always: true,
    code: 'REQ-CHECK-5',
    wanted: 'as X.Y.Z',
    fits: (value: string) => /^\d+\.\d+\.\d+$/.test(value),
  },
  {
    entry: 'Date Created|Last Updated|Date|Created',
    always: true,
    code: 'REQ-CHECK-6',
    wanted: 'as a date in the form YYYY-MM-DD',
    fits: isIsoDate,
  },
  {
    entry: 'Priority',
    code: 'REQ-CHECK-7',
    wanted: 'with a level from P1 to P4, as in "High (P2)"',
    fits: (value: string) => /\bP[1-4]\b/.test(value),
  },
  {
    entry: 'Source Document',
    code: 'REQ-CHECK-8',
    wanted: 'with an ID, as in "SYS-02 section 3.1"',
    fits: (value: string) => /\b[A-Z]{2,}[-.]\d/.test(value),
  },
  {
    entry: 'Status',
    code: 'REQ-E009',
    wanted: 'as Draft, In Review or Approved',
    fits: (value: string) => STATUS.test(value),
  },
];

export const documentControl: Rule = {
  name: 'document-control',
  description: 'The Document Control table lacks a field, or has a value in the wrong form',
  level: 'error',
  codes: [
    'REQ-E009',
    'REQ-CHECK-5',
    'REQ-CHECK-6',
    'REQ-CHECK-7',
    'REQ-CHECK-8',
    'REQ-CHECK-10',
    'IPLAN-CHECK-3',
    'REQ-CHECK-2',
  ],
  template: true,
  check({ project, file, document, report }) {
    const template = document && project.schemeAt(file.path).templates[document.layer.name];
    const control = template && controlOf(project, document);
    if (!document || !template) return;
    const codeFor = (code: string): string | null =>
      ({ REQ: code, IPLAN: 'IPLAN-CHECK-3' })[document.layer.name] ?? null;
    // A missing section is for required-section to report.
    if (control?.section.file !== file) return;
    const missing = template.controlFields.filter((entry) => !controlField(control, entry)).map(usualSpelling);
    if (missing.length > 0 || control.fields.length === 0) {
      const message = `Document Control lacks ${missing.length > 0 ? listOf(missing, 20) : 'its table'}. Add ${missing.length > 0 ? 'a row for each' : 'one, with a row for each field'}.`;
      report({ at: control.section, subject: 'fields', faults: missing, code: codeFor('REQ-E009'), message });
    }

    for (const field of control.fields.filter(({ value }) => !isBlankToFill(value))) {
      const { name, value } = field;
      const isAsked = template.controlFields.some((entry) => isNamed(name, entry));
      const format = FORMATS.find(({ entry, always }) => isNamed(name, entry) && (always ?? isAsked));
      const fault =
        value === '' && isAsked
          ? `${name} is empty. Fill it in.`
          : format && !format.fits(value)
            ? `${name} is "${value}". Write it ${format.wanted}.`
            : undefined;
      if (fault) report({ at: field, subject: name, code: codeFor(format?.code ?? 'REQ-E009'), message: fault });
    }
    const declared = controlField(control, 'Template Version');
    const versions = template.forms.flatMap(({ version }) => version ?? []);
    if (
      declared &&
      versions.length > 0 &&
      !versions.includes(/\d+/.exec(declared.value)?.[0] ?? '') &&
      !isBlankToFill(declared.value)
    ) {
      report({
        at: declared,
        subject: declared.name,
        code: codeFor('REQ-CHECK-10'),
        message: `There is no Template Version "${declared.value}". Use ${listOf(
          versions.map((each) => `${each}.x`),
          9,
          'or',
        )}.`,
      });
    }
  },
};
