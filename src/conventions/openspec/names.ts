// A requirement with no ID goes by its capability and the slug of its name: `safety/door-lock`.

export const NOTATION = 'OpenSpec';

const wordsOf = (name: string): string[] =>
  name
    .toLowerCase()
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{N}]+/gu) ?? [];

export const slugOfName = (name: string): string => wordsOf(name).join('-');

/** Letters and digits alone, since an anchor drops the marks that a slug turns into dashes. */
export const keyOfName = (within: string, name: string): string => `${within}/${wordsOf(name).join('')}`;

/** What a name is looked up in when no capability is given. */
export const ANY_REQUIREMENT = 'Requirement:';
export const ANY_SCENARIO = 'Scenario:';
export const ANY_CAPABILITY = 'spec:';

const SPEC_FILE = /(?:^|\/)openspec\/(changes\/.+?\/)?specs\/(.+)\/spec\.md$/;

export function specAt(path: string): { capability: string; isChange: boolean } | undefined {
  const [, change, capability] = (path.endsWith('/spec.md') && SPEC_FILE.exec(path)) || [];
  return capability === undefined ? undefined : { capability, isChange: change !== undefined };
}

const SYMBOLS: Partial<Record<string, string>> = {
  '#': 'sharp',
  '+': 'plus',
  '<': 'below',
  '>': 'above',
  '%': 'percent',
};

export const withSymbolsSpelled = (name: string): string =>
  name.replace(/[#+<>%]/g, (symbol) => ` ${SYMBOLS[symbol]} `);
