// Mutation testing of resolving, guessing and coverage. It is slow, so CI does not run it.
// For one file: npm run test:mutation -- --mutate src/discover/mentions.ts
export default {
  mutate: [
    // Resolving
    'src/graph/{resolve,choose,resolve-formal}.ts',
    'src/conventions/layered/resolve.ts',
    // Guessing, and applying the profile
    'src/{discover,profile}/*.ts',
    'src/graph/{families,homes}.ts',
    // Coverage
    'src/model/{needs,coverage}.ts',
    'src/graph/requirements.ts',
    'src/analysis/{coverage,deep-coverage}.ts',
  ],
  mutator: { excludedMutations: ['StringLiteral', 'Regex'] },
  testRunner: 'vitest',
  vitest: { configFile: 'vitest.mutation.config.js', related: false },
  coverageAnalysis: 'perTest',
  ignoreStatic: true,
  incremental: true,
  cleanTempDir: 'always',
  // By default Stryker writes a comment into the fixtures too, which moves their lines.
  disableTypeChecks: false,
  reporters: ['clear-text', 'progress', 'html'],
  clearTextReporter: { reportTests: false, logTests: false },
};
