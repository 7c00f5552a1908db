import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

export function once<T>(compute: () => T): () => T {
  let held: { value: T } | undefined;
  return () => (held ??= { value: compute() }).value;
}

/** Loads a library at first use. The core is synchronous, so this is `require`, which also loads ES modules. */
export function lazyLibrary<T>(name: string): () => T {
  return once(() => require(name) as T);
}

/** The same for a library that may not load, such as a native parser on a system that it has no binary for. */
export function optionalLibrary<T>(name: string): () => T | undefined {
  return once(() => {
    try {
      return require(name) as T;
    } catch {
      return undefined;
    }
  });
}
