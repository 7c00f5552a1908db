import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);

/** Their packages offer these to `import` only, so a run from source needs their files. */
const SOURCE_FILES: Readonly<Record<string, string>> = {
  '@probelabs/maid/core/router': '../../node_modules/@probelabs/maid/out/core/router.js',
};

/** In the built package, a bundled library is a file in dist/libraries. Run from source, all are in node_modules. */
export function requireLibrary(name: string): unknown {
  const bundle = fileURLToPath(new URL(`libraries/${name}.cjs`, import.meta.url));
  return require(existsSync(bundle) ? bundle : (SOURCE_FILES[name] ?? name));
}
