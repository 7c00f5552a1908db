/**
 * The bundled libraries that the source loads by name, with `lazyLibrary` or `optionalLibrary`. Each becomes a file in
 * dist/libraries. Where `exports` are listed, the others are left out. Any other key is an option for esbuild.
 */
export const LAZY_LIBRARIES = {
  '@eslint-community/regexpp': {},
  '@typescript-eslint/parser': {},
  chalk: {},
  diff: {},
  'fastest-levenshtein': {},
  'github-slugger': {},
  glob: {},
  // Its YAML parser would load any esprima that it finds, for `!!js/function` values, which are refused anyway.
  'gray-matter': { banner: { js: 'require = process.getBuiltinModule;' } },
  'iconv-lite': {},
  ignore: {},
  'js-tokens': {},
  // Its main file hides its imports from a bundler.
  'jsonc-parser': { mainFields: ['module'] },
  'oxc-parser': { exports: ['parseSync'] },
  parse5: { exports: ['Tokenizer', 'TokenizerMode'] },
  picomatch: {},
  'remark-gfm': {},
  'remark-parse': {},
  satteri: { exports: ['markdownToMdast'] },
  saxes: {},
  unbash: { exports: ['parse'] },
  unified: {},
  yaml: {},
};
