// What the names of files and folders say in a tree of layers.
import { memoize } from '../../model/collections.js';
import { stemOf } from '../../model/paths.js';
import type { DocumentFileName, DocumentRole, LayerPlace, Scheme } from '../../model/scheme.js';
import { escapeRegExp } from '../../model/text.js';
import type { Claim } from '../convention.js';

const patternsOf = memoize(({ layered }: Scheme) => {
  const names = layered.layers.map((layer) => layer.name).join('|');
  const aliases = new Map(
    layered.layers.flatMap((layer) => layer.folders.map((folder) => [folder, layer.name] as const)),
  );
  const folders = [`(?:\\d+[_-])?(?:${names})`, ...[...aliases.keys()].map(escapeRegExp)].join('|');
  return {
    aliases,
    folder: new RegExp(`(?:^|/)(${folders})(?=/)`, 'g'),
    name: new RegExp(`^(${names})([-_ ]?)(\\d+)((?:\\.\\d+)*)(?![a-z0-9])[-_. ]*(.*)$`, 'is'),
    companion: new RegExp(`^(?:${names})-\\d+(?:\\.\\d+)*\\.[A-Z]{1,3}_`),
    reference: new RegExp(`^(?:${names})-REF[-_]`),
  };
});

/** The innermost layer folder that a path lies in. */
export function layerPlaceOf(path: string, scheme: Scheme): LayerPlace | undefined {
  const { folder, aliases } = patternsOf(scheme);
  let last: RegExpExecArray | undefined;
  for (let match; (match = folder.exec(path));) last = match;
  if (!last) return undefined;
  const name = last[1] ?? '';
  const layer = aliases.get(name) ?? name.replace(/^\d+[_-]/, '');
  const end = last.index + last[0].length;
  const place = { layer, folder: path.slice(0, end), numbered: !aliases.has(name) && name !== layer };
  return /^\/(?:example|sample)s?\//i.test(path.slice(end)) ? { ...place, isSample: true } : place;
}

/** Reads `TYPE-NN_slug`. Inside a layer folder a near miss such as `req01` still names a document. */
export function parseDocumentName(stem: string, scheme: Scheme, lenient = false): DocumentFileName | undefined {
  const [, layer, dash, number = '', section = '', slug = ''] = patternsOf(scheme).name.exec(stem) ?? [];
  if (layer === undefined || (dash !== '-' && !lenient)) return undefined;
  return { layer: layer.toUpperCase(), number, section: section.slice(1), slug };
}

/** A TSPEC may be split by kind of test. Each part is the section that its type code numbers. */
const TEST_KINDS = ['UTEST', 'ITEST', 'STEST', 'FTEST', 'PTEST', 'SECTEST'];
const FIRST_TEST_CODE = 40;
const TEST_SPEC = new RegExp(`^(${TEST_KINDS.join('|')})-(\\d+)(?:_(.*))?$`);

export const isTestSpecName = (stem: string): boolean => TEST_SPEC.test(stem);

function testSpecName(stem: string): DocumentFileName | undefined {
  const [, kind, number = '', slug = ''] = TEST_SPEC.exec(stem) ?? [];
  return kind
    ? { layer: 'TSPEC', number, section: String(FIRST_TEST_CODE + TEST_KINDS.indexOf(kind)), slug }
    : undefined;
}

function exemption(stem: string, name: DocumentFileName | undefined, scheme: Scheme): string | undefined {
  const patterns = patternsOf(scheme);
  if (name && Number(name.number) === 0) return 'number 00 is reserved';
  if (patterns.companion.test(stem)) return 'a companion report';
  if (patterns.reference.test(stem)) return 'a reference document';
  return name?.slug.toLowerCase() === 'template' ? 'a template' : undefined;
}

export function claimLayered(path: string, format: DocumentRole['format'], scheme: Scheme): Claim | undefined {
  // No layer's tags are read in these.
  if (format === 'data' || (format === 'text' && /\.a(?:scii)?doc$/i.test(path))) return undefined;
  const stem = stemOf(path);
  const place = layerPlaceOf(path, scheme);
  const name =
    parseDocumentName(stem, scheme, place !== undefined) ?? (place?.layer === 'TSPEC' ? testSpecName(stem) : undefined);
  if (name && format === 'yaml' && path.startsWith(`${place?.folder}/deps/`))
    return { kind: 'exempt', reason: "a document's list of dependencies" };
  const hasOwnShape = scheme.layered.layers.some((layer) => layer.name === place?.layer && layer.element);
  if (format !== 'markdown' && !name && !hasOwnShape) return undefined;
  const reason = exemption(stem, name, scheme);
  if (reason) return { kind: 'exempt', reason };
  if (format === 'markdown' && stem.includes('-diag_')) return { kind: 'document', format, place, diagram: true };
  return name || hasOwnShape ? { kind: 'document', format, name, place } : undefined;
}
