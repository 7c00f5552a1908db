import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);

/** In the built package, a bundled library is a file in dist/libraries. Run from source, all are in node_modules. */
export function requireLibrary(name: string): unknown {
  const bundle = fileURLToPath(new URL(`libraries/${name}.cjs`, import.meta.url));
  return require(existsSync(bundle) ? bundle : name);
}
