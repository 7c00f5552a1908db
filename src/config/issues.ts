// Turns what the schema rejects into a sentence.
import type * as v from 'valibot';
import { isRecord } from '../model/collections.js';
import { didYouMean } from '../support/spelling.js';

type Issue = v.BaseIssue<unknown>;

/** The keys that the schema allows at a path. */
function keysAt(schema: unknown, path: readonly unknown[]): string[] {
  if (!isRecord(schema)) return [];
  if (schema.wrapped) return keysAt(schema.wrapped, path);
  if (path.length === 0) return isRecord(schema.entries) ? Object.keys(schema.entries) : [];
  return keysAt(
    isRecord(schema.entries) ? schema.entries[String(path[0])] : (schema.item ?? schema.value),
    path.slice(1),
  );
}

export function describeIssue(issue: Issue, schema: v.GenericSchema): string {
  const keys = (issue.path ?? []).map((step) => step.key);
  const where = `"${keys.join('.')}"`;
  if (keys.length === 0) return 'it must hold a JSON object.';
  if (issue.expected === 'never')
    return `unknown key ${where}.${didYouMean(String(keys.at(-1)), keysAt(schema, keys.slice(0, -1)))}`;
  if (issue.kind === 'validation') return `${where} ${issue.message}.`;
  if (issue.received === 'undefined') return `${where} is missing.`;
  if (keys.at(-2) === 'rules') return `${where} must be "off", "warn" or "error", or [level, { option: value }].`;
  return `${where} must be ${issue.expected?.replace(/^\(|\)$/g, '').replaceAll(' | ', ' or ')}, not ${issue.received}.`;
}
