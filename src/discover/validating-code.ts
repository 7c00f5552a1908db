// Some teams write `Validates:` on their code too, as Kiro's templates lead them to. There it says what is implemented.
import type { Layout } from '../graph/settings.js';
import { memoize } from '../model/collections.js';
import type { FileFacts } from '../model/facts.js';
import type { ProjectFile } from '../model/project.js';

/** In fewer files it is a slip, and is reported as one. */
const FEWEST_FILES = 3;
/** Tests in a folder that was not recognised write it too, and implement nothing. */
const DECLARES_TEST =
  /^\s*(?:(?:it|test|describe)[.(]|(?:async )?def test|@Test\b|func Test|#\[test\]|TEST(?:_[FP])?\()/m;

const keywordsIn = memoize(
  ({ tags }: FileFacts) => new Set(tags.flatMap(({ kind, inTest, inProse }) => (inTest || inProse ? [] : kind))),
);

const holdsTests = memoize(({ text }: ProjectFile) => DECLARES_TEST.test(text));

/** Those files, if they outnumber the ones that say `Implements:`. */
export function validatingCode(files: readonly ProjectFile[], layout: Layout): Set<string> {
  const code = files.filter(({ role, isTest, facts }) => role.kind === 'source' && !isTest && facts.tags.length > 0);
  const validating = code.filter(
    ({ path, facts }) => keywordsIn(facts).has('validates') && layout.settingsAt(path).learn,
  );
  const implementing = code.filter(({ facts }) => keywordsIn(facts).has('implements'));
  const isHabit = (some: readonly ProjectFile[]): boolean =>
    some.length >= FEWEST_FILES && some.length > implementing.length;
  const own = isHabit(validating) ? validating.filter((file) => !holdsTests(file)) : [];
  return new Set(isHabit(own) ? own.map(({ path }) => path) : []);
}
