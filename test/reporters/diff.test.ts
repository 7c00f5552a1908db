import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffReport } from '../../src/reporters/diff.js';
import { project } from '../helpers/project.js';

const EDITS = [
  (line) => [line],
  (line) => [line],
  (line) => [line, 'added'],
  (line) => [`${line}!`],
  () => [],
  () => ['line 3'],
];

test('git applies the diff of a long file that is changed throughout', () => {
  const p = project();
  const lines = Array.from({ length: 900 }, (_, index) => (index % 4 === 0 ? '' : `line ${index}`));
  const edits = fc.array(fc.constantFrom(...EDITS), { minLength: 5, maxLength: 40 });
  fc.assert(
    fc.property(edits, fc.constantFrom('', '\n'), (pattern, ending) => {
      const before = lines.join('\n') + ending;
      const after = `${lines.flatMap((line, index) => pattern[index % pattern.length](line)).join('\n')}\nlast`;
      const [from, to] = [before, after].map((text) => ({ path: 'a.md', bytes: Buffer.from(text) }));
      const input = diffReport([{ from, to }], String, (_, text) => text);
      execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd: p.write('a.md', before).dir, input });
      expect(p.read('a.md')).toBe(after);
    }),
    { numRuns: 40 },
  );
});
