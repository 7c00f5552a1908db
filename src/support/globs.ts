import type picomatch from 'picomatch';
import { lazyLibrary } from './lazy.js';

const library = lazyLibrary<typeof picomatch>('picomatch');

export type PathTest = (path: string) => boolean;

const tidy = (glob: string): string => glob.replace(/^\.\//, '').replace(/\/+$/, '');

export const isGlob = (text: string): boolean => /[*?{]/.test(text);

/** Matches paths from the project's root. A pattern that names a folder also matches all that is in it. */
export function globTest(globs: readonly string[]): PathTest {
  if (globs.length === 0) return () => false;
  const all = globs.map(tidy);
  if (all.some((glob) => glob === '.' || glob === '')) return () => true;
  const literals = new Set(all);
  const patterns = all.filter(isGlob).flatMap((glob) => [glob, `${glob}/**`]);
  const matches = patterns.length > 0 ? library()(patterns, { dot: true }) : () => false;
  return (path) => {
    for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1))
      if (literals.has(path.slice(0, end))) return true;
    return matches(path);
  };
}

/** The folder or file before a pattern's first wildcard. */
export function globBase(glob: string): string {
  const base = isGlob(glob) ? library().scan(tidy(glob)).base : tidy(glob);
  return base === '.' ? '' : base;
}
