import { readFileSync } from 'node:fs';
import { packagePath } from '../support/package.js';

export const docOfRule = (name: string): string => readFileSync(packagePath('docs', 'rules', `${name}.md`), 'utf8');
