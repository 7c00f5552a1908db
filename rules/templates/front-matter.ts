import { spellingsOf, usualSpelling } from '../../src/conventions/layered/templates.js';
import type { FrontMatter } from '../../src/model/outline.js';
import type { Problem, Rule } from '../../src/model/rule.js';
import type { Template } from '../../src/model/scheme.js';
import { escapeRegExp, lineAt, type Span } from '../../src/model/text.js';
import { listOf } from '../../src/model/words.js';
import { outlineOf, templated, titleSpan } from './sections.js';

/** `key` is the front-matter key that the problem stands at. */
type Fault = Pick<Problem, 'message' | 'subject' | 'faults'> & { key: string; code?: string };

const FIELD_CODES: Partial<Record<string, string>> = { document_type: 'REQ-E003', architecture_approaches: 'REQ-E004' };

function tagFaults({ fields }: FrontMatter, { requiredTags, forbiddenTags }: Template): Fault[] {
  const tags = typeof fields.tags === 'string' ? fields.tags.split(/[\s,]+/) : (fields.tags ?? []);
  const missing = requiredTags
    .filter((entry) => !spellingsOf(entry).some((tag) => tags.includes(tag)))
    .map(usualSpelling);
  const forbidden = tags.filter((tag) =>
    forbiddenTags.some((pattern) => new RegExp(`^${escapeRegExp(pattern).replaceAll('#', '\\d')}$`).test(tag)),
  );
  return [
    ...missing.map((tag) => ({
      key: 'tags',
      subject: tag,
      code: tag.startsWith('layer-') ? 'REQ-E002' : 'REQ-E001',
      message: `The front matter lacks the tag "${tag}". Add it.`,
    })),
    ...forbidden.map((tag) => ({
      key: 'tags',
      subject: tag,
      code: 'REQ-E005',
      message: `The tag "${tag}" is not allowed. Remove it.`,
    })),
  ];
}

function fieldFaults({ fields }: FrontMatter, template: Template): Fault[] {
  const wrong = Object.entries(template.fields).flatMap(([key, allowed]): Fault[] => {
    const value = fields[key];
    const fits = allowed === 'list' ? Array.isArray(value) : allowed.length === 0 || allowed.includes(String(value));
    const wanted =
      allowed === 'list'
        ? 'a list'
        : listOf(
            allowed.map((each) => `"${each}"`),
            9,
            'or',
          );
    return value === undefined || fits
      ? []
      : [{ key, subject: key, code: FIELD_CODES[key], message: `${key} is "${String(value)}". It must be ${wanted}.` }];
  });
  const missing = Object.keys(template.fields).filter((key) => fields[key] === undefined);
  const code = missing.map((key) => FIELD_CODES[key]).find(Boolean);
  return missing.length === 0
    ? wrong
    : [
        ...wrong,
        {
          key: 'custom_fields',
          subject: 'fields',
          faults: missing,
          code,
          message: `The front matter lacks ${listOf(missing, 9)}. Add what is missing.`,
        },
      ];
}

export const frontMatter: Rule = {
  name: 'front-matter',
  description: 'The front matter lacks a required tag or field, or has one that is not allowed',
  level: 'error',
  codes: ['REQ-E001', 'REQ-E002', 'REQ-E003', 'REQ-E004', 'REQ-E005', 'IPLAN-CHECK-2'],
  template: true,
  check(context) {
    const { project, file, report } = context;
    const { document, template } = templated(context) ?? {};
    if (!document || !template || file.facts.problems?.some(({ kind }) => kind === 'front-matter')) return;
    const codeFor = (code: string | undefined): string | null =>
      ({ REQ: code, IPLAN: 'IPLAN-CHECK-2' })[document.layer.name] ?? null;
    const matter = outlineOf(project, file).frontMatter;
    const wanted = [...template.requiredTags.map(usualSpelling), ...Object.keys(template.fields)];
    if (!matter) {
      if (wanted.length > 0)
        report({
          at: titleSpan(file),
          subject: 'none',
          code: codeFor('REQ-E001'),
          message: `${document.id} has no front matter. Add it, with ${listOf(wanted, 9)}.`,
        });
      return;
    }
    const lineOf = (key: string): Span =>
      lineAt(
        file.text,
        Math.max(matter.start, file.text.slice(0, matter.end).search(new RegExp(`^ *${escapeRegExp(key)}:`, 'm'))),
      );
    for (const { key, code, ...fault } of [...tagFaults(matter, template), ...fieldFaults(matter, template)])
      report({ ...fault, at: lineOf(key), code: codeFor(code) });
  },
};
