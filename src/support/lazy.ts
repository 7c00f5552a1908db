import { requireLibrary } from './libraries.js';

export function once<T>(compute: () => T): () => T {
  let held: { value: T } | undefined;
  return () => (held ??= { value: compute() }).value;
}

let failure: { name: string; error: unknown } | undefined;

/** The first library that was needed and did not load, whoever caught that error. */
export const loadFailure = (): typeof failure => failure;

/** Loads a library at first use. The core is synchronous, so this is `require`. */
export function lazyLibrary<T>(name: string): () => T {
  return once(() => {
    try {
      return requireLibrary(name) as T;
    } catch (error) {
      failure ??= { name, error };
      throw error;
    }
  });
}

/** The same for a library that may not load, such as a native parser on a system that it has no binary for. */
export function optionalLibrary<T>(name: string): () => T | undefined {
  return once(() => {
    try {
      return requireLibrary(name) as T;
    } catch {
      return undefined;
    }
  });
}
