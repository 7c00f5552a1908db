// The command line's build replaces this file, so that there a library comes from its bundle first.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

export function requireLibrary(name: string): unknown {
  try {
    return require(name);
  } catch (error) {
    // Under Yarn's Plug'n'Play, Node 20 cannot require an ES module. The bundles are not ES modules.
    try {
      return require(`./bundles/${name}.cjs`);
    } catch {
      throw error;
    }
  }
}
