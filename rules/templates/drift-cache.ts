import { isRecord } from '../../src/model/collections.js';
import { causeOf } from '../../src/model/errors.js';
import { childOf, folderOf, joinPath } from '../../src/model/paths.js';
import type { Surroundings, TextFile } from '../../src/model/project.js';
import type { Problem, Rule } from '../../src/model/rule.js';
import { documentsIn } from '../../src/model/templates.js';
import { LineIndex } from '../../src/model/text.js';

/** An upstream document is given by its path from the cache, or by its name alone. */
function upstreamPath(surroundings: Surroundings, folder: string, name: string): string | undefined {
  const named = name.includes('/') ? [] : surroundings.filesNamed(name);
  return [joinPath(folder, name), joinPath(name), ...(named.length === 1 ? named : [])].find((path) =>
    surroundings.kindOf(path),
  );
}

function faultOf(
  surroundings: Surroundings,
  folder: string,
  name: string,
  entry: unknown,
): Pick<Problem, 'code' | 'message'> | undefined {
  const hash = isRecord(entry) ? entry.hash : entry;
  if (hash === undefined || hash === null || hash === '')
    return { code: 'VAL-H001', message: `There is no hash for ${name}. Record its SHA-256.` };
  if (typeof hash !== 'string' || !/^sha256:[0-9a-f]{64}$/i.test(hash)) {
    return {
      code: 'VAL-H002',
      message: `${JSON.stringify(hash)} is no hash of ${name}. Write "sha256:" and its 64 hex digits.`,
    };
  }
  const path = upstreamPath(surroundings, folder, name);
  if (path === undefined)
    return {
      code: null,
      message: `The upstream document ${name} does not exist. Correct the path, or remove the entry.`,
    };
  // How a whole folder is hashed is not laid down.
  if (surroundings.kindOf(path) === 'folder' || surroundings.hasHash(path, hash.slice('sha256:'.length).toLowerCase()))
    return undefined;
  return {
    code: null,
    message: `${name} has changed since this hash was taken. Review the document against it, then record the new hash.`,
  };
}

function problemsIn(surroundings: Surroundings, file: TextFile): Problem[] {
  const cache: unknown = JSON.parse(file.text);
  const upstream = isRecord(cache) ? (cache.upstream_documents ?? cache.upstream_state ?? {}) : undefined;
  if (!isRecord(upstream)) throw new Error('"upstream_documents" must map each path to its hash');
  return Object.entries(upstream).flatMap(([name, entry]) => {
    const fault = faultOf(surroundings, folderOf(file.path), name, entry);
    const start = Math.max(0, file.text.indexOf(JSON.stringify(name)));
    return fault
      ? [{ ...fault, file, subject: name, at: { start, end: start + (start > 0 ? JSON.stringify(name).length : 0) } }]
      : [];
  });
}

export const driftCache: Rule = {
  name: 'drift-cache',
  description: 'A hash in `.drift_cache.json` is missing, malformed or out of date',
  level: 'error',
  codes: ['VAL-H001', 'VAL-H002'],
  template: true,
  check({ project, file, document, report }) {
    const path = childOf(folderOf(file.path), '.drift_cache.json');
    if (file !== document?.main || !project.surroundings.kindOf(path)) return;
    // Documents that share a folder share its cache, which is checked once.
    const sharing = documentsIn(project, folderOf(path));
    if ((sharing.find(({ main }) => main.facts.claimsTemplate) ?? sharing[0]) !== document) return;
    try {
      problemsIn(project.surroundings, project.surroundings.open(path)).forEach(report);
    } catch (error) {
      const message = `This drift cache could not be checked: ${causeOf(error)}. Mend it.`;
      report({
        file: { path, text: '', lines: new LineIndex('') },
        at: { start: 0, end: 0 },
        subject: 'unreadable',
        code: null,
        message,
      });
    }
  },
};
