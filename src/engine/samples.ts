// A tool's own tests hold documents in its notation, which are often broken on purpose.
import { liesInSampleFolder } from '../conventions/roles.js';
import type { Discovery } from '../files/discovery.js';
import type { StoredFile } from './file-store.js';
import type { ProjectLayout } from './folder-settings.js';

/** Whether a document is sample data. What the config names is none, nor is what the files beside it vouch for. */
export function isSample(
  { path, role, found, facts }: StoredFile,
  discovery: Discovery,
  layout: ProjectLayout,
): boolean {
  if (role.kind !== 'document' || (found.role.kind === 'document' && found.role.isVouchedFor)) return false;
  if (role.format === 'data' && facts.definitions.length === 0 && !facts.problems) return false;
  const isInNotation = facts.flaws ?? facts.role ?? facts.unnamed ?? role.notation ?? facts.has?.declared;
  const isPlainSample = /^(?:markdown|text)$/.test(role.format) && !role.name && facts.definitions.length > 0;
  if (!(isInNotation || (isPlainSample && liesInSampleFolder(path))) || !discovery.mayBeSample(path)) return false;
  const settings = layout.settingsAt(path);
  return !settings.isRequirementsDocument(path) && !settings.namesDocument(path) && !settings.namesInSeries(path);
}
