import type * as Parser from '@typescript-eslint/parser';
import { lazyLibrary } from './lazy.js';

/** Being bundled, it finds trace-lint's own TypeScript, also in a project whose version is too new for it. */
export const typescriptEslint = lazyLibrary<typeof Parser>('@typescript-eslint/parser');
