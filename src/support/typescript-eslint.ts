import Module, { createRequire } from 'node:module';
import type * as Parser from '@typescript-eslint/parser';
import { lazyLibrary } from './lazy.js';

const require = createRequire(import.meta.url);

interface Resolver {
  _resolveFilename: (request: string, ...rest: unknown[]) => string;
}

/**
 * The parser needs TypeScript 6 or earlier. In a project on TypeScript 7, npm gives trace-lint its own older copy, but
 * may still put the parser where it finds the project's. So while it loads, `typescript` means trace-lint's copy.
 */
export const typescriptEslint = lazyLibrary<typeof Parser>('@typescript-eslint/parser', (name): unknown => {
  const own = require.resolve('typescript');
  const resolver = Module as unknown as Resolver;
  const resolve = resolver._resolveFilename;
  resolver._resolveFilename = (request, ...rest) =>
    request === 'typescript' ? own : resolve.call(resolver, request, ...rest);
  try {
    return require(name);
  } finally {
    resolver._resolveFilename = resolve;
  }
});
