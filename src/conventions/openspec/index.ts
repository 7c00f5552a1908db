// OpenSpec: `openspec/specs/CAPABILITY/spec.md`, and the changes that are proposed to them.
import { memoize } from '../../model/collections.js';
import type { Tag } from '../../model/facts.js';
import type { Item, ProjectFile } from '../../model/project.js';
import type { DocumentRole } from '../../model/scheme.js';
import { textOf } from '../../model/text.js';
import type { Claim, Convention } from '../convention.js';
import { WORK_NOTE } from '../declared.js';
import { withRequirements } from './define.js';
import { ANY_CAPABILITY, NOTATION, specAt } from './names.js';
import { readCitations } from './tags.js';

const namesOf = memoize((items: readonly Item[]) => ({
  capabilities: new Set(items.map(({ definition }) => definition.declared?.scope)),
  slugs: new Set(items.map(({ id }) => id)),
}));

function judgeUnknown(tag: Tag, items: readonly Item[], file: ProjectFile): 'fault' | 'doubt' | 'no-tag' {
  const { id, qualifier, kind, formal } = tag;
  // A change is cited in the same way, and is gone once it is applied.
  if (formal?.key?.startsWith(ANY_CAPABILITY)) return 'doubt';
  const { capabilities, slugs } = namesOf(items);
  // A test's title may have a slash for reasons of its own.
  const isName = textOf(file.text, tag).includes(' ');
  if (isName && kind === 'cites') return capabilities.has(qualifier) ? 'doubt' : 'no-tag';
  if (capabilities.has(qualifier) || slugs.has(id)) return 'fault';
  // `Implements: read/write` is prose.
  return kind !== 'cites' && id.includes('-') ? 'doubt' : 'no-tag';
}

function claim(path: string, format: DocumentRole['format']): Claim | undefined {
  if (format !== 'markdown' || !path.includes('openspec/')) return undefined;
  const spec = specAt(path);
  if (spec)
    return {
      kind: 'document',
      format,
      documentKind: 'requirements',
      keptBy: NOTATION,
      ...(!spec.isChange && { mustDefine: true }),
    };
  if (/(?:^|\/)openspec\/(?:AGENTS\.md$|schemas\/)/.test(path))
    return { kind: 'exempt', reason: "OpenSpec's own text" };
  return /(?:^|\/)openspec\/changes\//.test(path) ? WORK_NOTE : undefined;
}

const CLUES = [
  /#requirement-|Requirement: |Scenario: /,
  /[Ss]pec(?::[a-z]|: [a-z]+[-/]|\((?<=openspec\())/,
  /\/[A-Z][a-z]+ (?<=['"`: ][\w-]+\/\w+ )|\/spec\.md|: ["'“][A-Z](?<=(?:ments|ates|fies): ..)/,
  /@spec [a-z]|@[a-z]+ [\w-]+\/[\w-]+(?![\w./-])/,
];

export const openSpec: Convention = {
  name: NOTATION,
  isNotation: true,
  claim,
  keepsHistory: (path) => path.includes('openspec/changes/archive/'),
  relate: withRequirements,
  clues: CLUES,
  tags: readCitations,
  judgeUnknown,
  writeMarker: ({ id, key }) => (key.startsWith(ANY_CAPABILITY) ? `spec:${id}` : undefined),
  refuses: (command, { definition }) =>
    command === 'rename' && definition.declared?.key !== undefined
      ? 'An OpenSpec requirement goes by its name. Rename it in a change, under "RENAMED Requirements".'
      : undefined,
};
