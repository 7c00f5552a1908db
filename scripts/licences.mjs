import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const RULE = `\n${'-'.repeat(80)}\n\n`;

function bundledFolders(results) {
  const outputs = results.flatMap(({ metafile }) => Object.values(metafile.outputs));
  const inputs = outputs.flatMap((output) => Object.entries(output.inputs));
  const files = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file);
  return new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file) ?? []));
}

function noticeOf(folder) {
  const manifest = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  const licence = file ? readFileSync(path.join(folder, file), 'utf8').trim() : statedLicence(manifest);
  return `${manifest.name} ${manifest.version}\n\n${licence}\n`;
}

/** A few packages name their licence and ship no text of it. */
function statedLicence({ name, author, license, licenses }) {
  const stated = license ?? licenses?.[0].type;
  if (!stated) throw new Error(`${name} has no licence, so it cannot be bundled.`);
  const holder = author?.name ?? author ?? `the authors of ${name}`;
  return `Copyright ${holder}. Under the ${stated} licence: https://spdx.org/licenses/${stated}.html`;
}

/** The name, version and licence of every package that has code in esbuild's results. */
export function licencesOf(results) {
  const notices = new Set([...bundledFolders(results)].map(noticeOf));
  return [...notices].sort().join(RULE);
}
