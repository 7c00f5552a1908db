import type * as Parser from '@typescript-eslint/parser';
import { lazyLibrary } from './lazy.js';

export const typescriptEslint = lazyLibrary<typeof Parser>('@typescript-eslint/parser');
