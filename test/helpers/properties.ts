// Property tests are quick and seeded by default. `npm run fuzz` runs them for longer, from a new seed.
import fc from 'fast-check';

const isFuzzing = import.meta.env.MODE === 'fuzz';

export const TIME_LIMIT = isFuzzing ? 3_600_000 : 60_000;
export const check = (property, longRun = 20_000) =>
  fc.assert(property, isFuzzing ? { numRuns: longRun } : { seed: 1, numRuns: 150 });
