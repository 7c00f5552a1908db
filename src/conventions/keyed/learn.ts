// Tells a family that a team numbered from look-alikes such as `UTF-8` and `RFC-7515`.

const FEWEST = 2;
/** Standards and models are numbered from here on, and two of them may follow one another by chance. */
const HIGH = 1000;

/** People count from one, pad with zeros, or at least number some IDs one after the other. */
function isCounted(keys: ReadonlySet<string>): boolean {
  const numbers = [...keys].map((key) => /(\d+)\D*$/.exec(key)?.[1] ?? '');
  if (numbers.some((digits) => /^0\d/.test(digits) || digits === '1')) return true;
  const values = new Set(numbers.map(Number));
  const follows = (value: number, step: number): boolean =>
    values.has(value + step) && (value < HIGH || values.has(value + 2 * step));
  return [...values].some(
    (value) => follows(value, 1) || (value % 10 === 0 && (follows(value, 10) || follows(value, 100))),
  );
}

/** `OPS-001` is the first of a family, even while it is the only one. */
const opensCount = (keys: ReadonlySet<string>): boolean => [...keys].some((key) => /^\p{Lu}{2}.*[-_]0+1$/u.test(key));

export const realFamilies = (candidates: ReadonlyMap<string, ReadonlySet<string>>): string[] =>
  [...candidates]
    .filter(([, keys]) => (keys.size >= FEWEST ? isCounted(keys) : opensCount(keys)))
    .map(([family]) => family);
