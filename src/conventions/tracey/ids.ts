// `r[kiln.cool.rate+2]`: the prefix of a spec, a dotted name, and a version that is 1 unless it is written.

export const NOTATION = 'tracey';

export const PREFIX = '[a-z][a-z0-9]{0,15}';
const VALID = /^([\w-]+(?:\.[\w-]+)*)(?:\+([1-9]\d{0,8}))?$/;

export const FORM = 'words with dots between them, and perhaps a version, as in kiln.cool.rate+2';

export function partsOf(prefix: string, id: string): { name: string; key: string; revision: number } | undefined {
  const [, name, version = '1'] = VALID.exec(id) ?? [];
  return name === undefined ? undefined : { name, key: `${prefix}[${name}]`, revision: Number(version) };
}

export const prefixOf = (key = ''): string => key.slice(0, key.indexOf('['));
