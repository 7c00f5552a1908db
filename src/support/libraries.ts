import { createRequire } from 'node:module';

/** The command line's build replaces this file, so that a library comes from its bundle where it has one. */
export const requireLibrary: (name: string) => unknown = createRequire(import.meta.url);
