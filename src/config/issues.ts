// Turns what the schema rejects into a sentence.
import type * as v from 'valibot';
import { isRecord } from '../model/collections.js';
import { didYouMean } from '../support/spelling.js';
import { entryName } from './series.js';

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
  const [top, entry, key] = issue.path ?? [];
  if (top?.key !== 'series' || !entry)
    return describe(issue, schema, (issue.path ?? []).map((step) => step.key).join('.'));
  return `${entryName(Number(entry.key), entry.value)}: ${key ? describe(issue, schema, String(key.key)) : 'it must be an object.'}`;
}

function describe(issue: Issue, schema: v.GenericSchema, name: string): string {
  const keys = (issue.path ?? []).map((step) => step.key);
  const where = `"${name}"`;
  if (keys.length === 0) return 'it must hold a JSON object.';
  if (issue.expected === 'never')
    return `unknown key ${where}.${didYouMean(String(keys.at(-1)), keysAt(schema, keys.slice(0, -1)))}`;
  if (issue.kind === 'validation') return `${where} ${issue.message}.`;
  if (issue.received === 'undefined') return `${where} is missing.`;
  if (keys.at(-2) === 'rules') return `${where} must be "off", "warn" or "error", or [level, { option: value }].`;
  return `${where} must be ${issue.expected?.replace(/^\(|\)$/g, '').replaceAll(' | ', ' or ')}, not ${issue.received}.`;
}
