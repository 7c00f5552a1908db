// For mutation testing. Stryker overrides Vitest's own filter by name, so these tests are skipped here.
import { beforeEach } from 'vitest';

const NEEDS_BUILD = /\bcache\b/;
const SPAWNS = /^from a real |--since|review stamp/;
const IS_SLOW = /^Mermaid's own parser|^the pattern .* is (?:refused|accepted)/;

beforeEach(({ task, skip }) => skip([NEEDS_BUILD, SPAWNS, IS_SLOW].some((names) => names.test(task.name))));
