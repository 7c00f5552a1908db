// The hash of each cited text, as it was when someone accepted it.
import { groupBy, isRecord } from '../model/collections.js';
import { GONE, type Lock, OLD_HASH, splitKey } from '../model/drift.js';
import { compareText } from '../model/text.js';
import { parseStored } from './stored-json.js';

export const LOCK_FILE = 'trace-lint.lock';
const VERSION = 3;
const HASH = /^[0-9a-f]{16}$/;

function hashesIn(value: unknown, version: number): Map<string, string> | undefined {
  const isHash = (hash: unknown): boolean =>
    typeof hash === 'string' &&
    HASH.test(version > 1 && hash.startsWith(OLD_HASH) ? hash.slice(OLD_HASH.length) : hash);
  const entries = isRecord(value) ? Object.entries(value) : undefined;
  if (!entries?.every(([, hash]) => isHash(hash))) return undefined;
  return new Map(
    (entries as [string, string][]).map(([id, hash]) => [id, version === 1 && hash !== GONE ? OLD_HASH + hash : hash]),
  );
}

// Implements: REQ.85.27.06
export function parseLock(text: string, name: string): Lock {
  return parseStored(text, name, VERSION, (value, version) => {
    const [accepted, merged] = [hashesIn(value.accepted, version), hashesIn(value.merged ?? {}, version)];
    return accepted && merged && { version: version as Lock['version'], accepted, merged };
  });
}

/** A blank line between IDs lets git merge two branches that accepted neighbouring ones. An ID's files share its line. */
function section(name: string, hashes: ReadonlyMap<string, string>, version: number): string {
  const entries = [...hashes].sort(([a], [b]) => compareText(a, b));
  const lines = [...groupBy(entries, ([key]) => splitKey(key).id).values()].map((same) => {
    const pairs = same.map(
      ([key, hash]) => `${JSON.stringify(key)}: "${version === 1 ? hash.replace(OLD_HASH, '') : hash}"`,
    );
    return `\n    ${pairs.join(', ')}`;
  });
  return `  "${name}": {${lines.join(',\n')}\n  }`;
}

export function formatLock({ version, accepted, merged }: Lock): string {
  const sections = [
    `  "version": ${version}`,
    section('accepted', accepted, version),
    ...(merged.size > 0 ? [section('merged', merged, version)] : []),
  ];
  return `{\n${sections.join(',\n')}\n}\n`;
}
