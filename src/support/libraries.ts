import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Libraries that were imported beforehand, because this runtime cannot require them. */
export const preloaded = new Map<string, unknown>();

export const requireLibrary = (name: string): unknown => preloaded.get(name) ?? require(name);
