// Keeps a report or a cache from taking the place of a file that the run reads.
import path from 'node:path';
import { CONFIG_FILE } from '../config/load.js';
import { REPORT_MARK } from '../conventions/roles.js';
import type { Discovery } from '../files/discovery.js';
import { diskAt, fileIdentity } from '../files/file-system.js';
import { textAt } from '../files/text-file.js';
import { TraceLintError } from '../model/errors.js';
import { isOwnData, VERSIONED } from '../model/own-output.js';
import { childOf } from '../model/paths.js';
import { BASELINE_FILE } from './baseline.js';
import { mayNotBeCode } from './facts-of.js';
import { LOCK_FILE } from './lock.js';
import type { Workspace } from './workspace.js';

/** How each thing that trace-lint writes opens or ends. A test holds every format to these. */
const OWN_OUTPUT = [
  /^trace-lint-cache \d/,
  /^\{\n {2}"\$schema": ".*sarif|^\[(?:\]\n$|\n {2}\{\n {4}"description")/,
  /^<!doctype html>\n(?:.*\n){5}<title>Traceability: /,
  /^<\?xml .*\n<testsuites name="trace-lint"/,
  /^flowchart LR\n(?: {2}subgraph g0\[|$)|^digraph trace \{/,
  /\(\d+ definitions?, \d+ tags?\).*\n$/,
  /\n\d+ of \d+ requirements? covered \(.*\n$/,
  /, in reach of \d+ test files?\.\n$/,
  /\nThe tag to write\n.*\n.*\n$|\nRead \d+ documents? and \d+ source files?; "trace-lint --verbose"/,
  /(?:^|\n)Found \d+ IDs?(?:, of which these .*)?\.\n$/,
  // A list of test files, or nothing.
  /^(?:[^\s<#=:]+\.\w+\n)*$/,
];

const isOwnOutput = (text: string): boolean =>
  text.startsWith(REPORT_MARK) || isOwnData(text) || OWN_OUTPUT.some((form) => form.test(text));

// Implements: REQ.85.27.05
/**
 * Throws if a file that the user named for writing is an input, under any name. An earlier report or cache is none,
 * wherever it lies. `others` are further inputs, as absolute paths.
 */
export function assertNotInput(
  workspace: Workspace,
  discovery: Discovery,
  target: string,
  others: readonly string[] = [],
): void {
  const { root, configPath } = workspace;
  const identity = fileIdentity(target);
  if (identity === undefined) return;
  const isTarget = (file: string): boolean => fileIdentity(path.resolve(root, file)) === identity;

  const stored = ['', ...discovery.configured].flatMap((folder) =>
    [CONFIG_FILE, LOCK_FILE, BASELINE_FILE].map((name) => childOf(folder, name)),
  );
  const text = textAt(diskAt(root), target);
  // A file of an unknown kind is only searched for IDs, and may as well be a damaged cache.
  const holdsIds = text !== undefined && workspace.scheme.ids.occursIn(text);
  const files = discovery.files.filter(({ role }) => holdsIds || !mayNotBeCode(role));
  const isReplaceable = text !== undefined && (isOwnOutput(text) || (!holdsIds && VERSIONED.test(text)));
  const data = holdsIds ? discovery.data : [];
  const read = isReplaceable ? [] : [...files.map((found) => found.path), ...data, ...discovery.consulted];
  const input = [configPath, ...stored, ...others, ...read].find(isTarget);
  if (input === undefined) return;
  const name = workspace.shown(workspace.pathOf(path.resolve(root, input)));
  throw new TraceLintError(`${name} is an input of this run, so it was left as it is. Name another file to write.`);
}
