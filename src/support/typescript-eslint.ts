import { createRequire } from 'node:module';
import type * as Parser from '@typescript-eslint/parser';
import { lazyLibrary, once } from './lazy.js';

const parser = lazyLibrary<typeof Parser>('@typescript-eslint/parser');

/**
 * Beside TypeScript 7, which has no API, npm gives the parser an older TypeScript of its own. Yet it hoists the parser's
 * helper ts-api-utils next to the new one, where it cannot load. So the helper is loaded first, with the parser's.
 */
function loadHelperWithParsersTypeScript(): void {
  const fromParser = createRequire(createRequire(import.meta.url).resolve('@typescript-eslint/parser'));
  const fromEstree = createRequire(fromParser.resolve('@typescript-eslint/typescript-estree'));
  const fitting = fromEstree.resolve('typescript');
  const nearest = createRequire(fromEstree.resolve('ts-api-utils')).resolve('typescript');
  if (nearest === fitting) return;
  const { cache } = fromEstree;
  const loaded = cache[nearest];
  fromEstree(fitting);
  cache[nearest] = cache[fitting];
  try {
    fromEstree('ts-api-utils');
  } finally {
    cache[nearest] = loaded;
  }
}

export const typescriptEslint = once(() => {
  try {
    loadHelperWithParsersTypeScript();
  } catch {
    // Loading the parser says what is missing.
  }
  return parser();
});
