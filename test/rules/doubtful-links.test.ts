import { expect, test } from 'vitest';
import { pump, SRS } from '../engine/own-scheme.js';

test.each([
  ['src/pump.ts', 'warning'],
  ['../../sibling/README.md', 'warning'],
  ['/site/page.md', 'warning'],
  ['src/gone.ts', 'error'],
  ['/docs/gone.md', 'error'],
])('a broken link to %s is of the level %s', (target, severity) => {
  expect(pump().append(SRS, `\nSee [this](${target}).\n`).of('broken-link')).toMatchObject([{ severity }]);
});
