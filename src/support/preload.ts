// The API imports this only where `require` cannot load an ES module, as under Jest: see `imports` in package.json.
import { preloaded } from './libraries.js';

const ES_MODULES = [
  '@exodus/bytes/encoding-lite.js',
  '@exodus/bytes/single-byte.js',
  'chalk',
  'github-slugger',
  'js-tokens',
  'oxc-parser',
  'parse5',
  'remark',
  'remark-gfm',
  'satteri',
  'unbash',
];

// One that fails to load is reported, or done without, when it is first needed.
await Promise.allSettled(ES_MODULES.map(async (name) => preloaded.set(name, await import(name))));
