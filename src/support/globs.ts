import type picomatch from 'picomatch';
import { lazyLibrary } from './lazy.js';

const library = lazyLibrary<typeof picomatch>('picomatch');

export type PathTest = (path: string) => boolean;

const tidy = (glob: string): string => glob.replace(/^\.\//, '').replace(/\/+$/, '');

export const isGlob = (text: string): boolean => /[*?{]/.test(text);

/** Matches paths from the project's root. A pattern that names a folder also matches all that is in it. */
export function globTest(globs: readonly string[]): PathTest {
  const tests = globs.map(tidy).map((glob): PathTest => {
    if (glob === '.' || glob === '') return () => true;
    const literal: PathTest = (path) => path === glob || path.startsWith(`${glob}/`);
    if (!isGlob(glob)) return literal;
    const matches = library()([glob, `${glob}/**`], { dot: true });
    return (path) => matches(path);
  });
  return (path) => tests.some((test) => test(path));
}

/** The folder or file before a pattern's first wildcard. */
export function globBase(glob: string): string {
  const base = isGlob(glob) ? library().scan(tidy(glob)).base : tidy(glob);
  return base === '.' ? '' : base;
}
