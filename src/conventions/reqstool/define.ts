// The lists in `requirements.yml` and `software_verification_cases.yml`.
import type { Scan } from '../../formats/ids/scan.js';
import { membersOf, rangeOf, scalarOf, valueAt, type YamlNode } from '../../formats/yaml/nodes.js';
import type { Definition, TagKind } from '../../model/facts.js';
import type { Need } from '../../model/notations.js';
import { lineAt } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';
import { cite, declare, isRetiredStatus, type Named, namedByScalar, noteFlaw } from '../declared.js';

export const NOTATION = 'reqstool';

const wordsAt = (map: YamlNode | undefined, key: string): string | undefined => scalarOf(valueAt(map, key))?.text;

/** `proj:KLN_0001` is KLN_0001 of the project whose `metadata.urn` is `proj`. */
export function citeWithUrn(scan: Scan, { id: written, start, end }: Named, kind: TagKind, relation?: 'parent'): void {
  const colon = written.lastIndexOf(':');
  const named = { id: written.slice(colon + 1), start: Math.min(end, start + colon + 1), end };
  const tag = cite(scan, named, kind, { notation: NOTATION, ...(relation && { relation }) }, start);
  if (colon > 0) tag.qualifier = written.slice(0, colon);
}

function needsOf(entry: YamlNode | undefined, isCase: boolean): Need[] | undefined {
  if (isCase) return (wordsAt(entry, 'verification') ?? 'automated-test') === 'automated-test' ? ['tests'] : [];
  return (wordsAt(entry, 'implementation') ?? 'in-code') === 'in-code' ? undefined : ['tests'];
}

function entryOf(scan: Scan, entry: YamlNode | undefined, isCase: boolean): Definition | undefined {
  const [id, extent] = [scalarOf(valueAt(entry, 'id')), rangeOf(entry)];
  if (!id) return void noteFlaw(scan, NOTATION, lineAt(scan.text, extent.start), 'This entry has no id. Give it one.');
  const cited = valueAt(isCase ? entry : valueAt(entry, 'references'), 'requirement_ids');
  for (const named of membersOf(cited)
    .flatMap((member) => scalarOf(member) ?? [])
    .map(namedByScalar)) {
    // A requirement's references are mere pointers, but for the one to its parent.
    if (isCase || id.text.startsWith(`${named.id}.`)) citeWithUrn(scan, named, 'cites', 'parent');
    else citeWithUrn(scan, named, 'related');
  }
  const needs = needsOf(entry, isCase);
  const definition = declare(namedByScalar(id), wordsAt(entry, 'title') ?? '', extent, {
    notation: NOTATION,
    ...(needs && { needs }),
    ...(needs?.length === 0 && { isManualCheck: true }),
  });
  return isRetiredStatus(wordsAt(valueAt(entry, 'lifecycle'), 'state')) ? { ...definition, retired: true } : definition;
}

export function defineEntries({ role, yaml, scan }: ParsedDocument): Definition[] {
  if (role.notation !== NOTATION) return [];
  const top = yaml?.entries[0]?.map;
  return (['requirements', 'cases'] as const).flatMap((list) =>
    membersOf(valueAt(top, list)).flatMap((entry) => entryOf(scan, entry, list === 'cases') ?? []),
  );
}

export const urnOf = ({ yaml }: ParsedDocument): string | undefined =>
  wordsAt(valueAt(yaml?.entries[0]?.map, 'metadata'), 'urn');
