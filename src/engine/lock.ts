// The hash of each cited text, as it was when someone accepted it.
import { isRecord } from '../model/collections.js';
import { compareText } from '../model/text.js';
import { parseStored } from './stored-json.js';

export const LOCK_FILE = 'trace-lint.lock';
const VERSION = 1;

export interface Lock {
  /** By qualified ID. */
  accepted: Map<string, string>;
  /** The changes that `drift --merge` has already written into a document, by `DOCUMENT ID`. */
  merged: Map<string, string>;
}

function hashesIn(value: unknown): Map<string, string> | undefined {
  const entries = isRecord(value) ? Object.entries(value) : undefined;
  return entries?.every(([, hash]) => typeof hash === 'string' && /^[0-9a-f]{16}$/.test(hash))
    ? new Map(entries as [string, string][])
    : undefined;
}

export function parseLock(text: string, name: string): Lock {
  return parseStored(text, name, VERSION, (value) => {
    const [accepted, merged] = [hashesIn(value.accepted), hashesIn(value.merged ?? {})];
    return accepted && merged && { accepted, merged };
  });
}

/** A blank line between entries lets git merge two branches that accepted neighbouring IDs. */
function section(name: string, hashes: ReadonlyMap<string, string>): string {
  const lines = [...hashes]
    .sort(([a], [b]) => compareText(a, b))
    .map(([id, hash]) => `\n    ${JSON.stringify(id)}: "${hash}"`);
  return `  "${name}": {${lines.join(',\n')}\n  }`;
}

export function formatLock({ accepted, merged }: Lock): string {
  const sections = [
    `  "version": ${VERSION}`,
    section('accepted', accepted),
    ...(merged.size > 0 ? [section('merged', merged)] : []),
  ];
  return `{\n${sections.join(',\n')}\n}\n`;
}
