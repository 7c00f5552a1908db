import { lazyLibrary, once } from '../support/lazy.js';

/** A native parser, or nothing where its binary will not load, so that the reference parser takes over. */
export function nativeLibrary<T>(name: string): () => T | undefined {
  return once(() => {
    try {
      return lazyLibrary<T>(name)();
    } catch {
      return undefined;
    }
  });
}
