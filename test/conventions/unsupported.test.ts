import { expect, test } from 'vitest';
import { keyed } from '../helpers/samples.js';

const notesWith = (path, text) => keyed().write(path, text).lint().summary.notes;

test.each([
  ['TRLC', 'docs/oven.trlc', 'package Oven\n'],
  ['OpenFastTrace in PlantUML', 'docs/oven.puml', "@startuml\n' [dsn->req~warm~1]\n@enduml\n"],
  ['OpenFastTrace in AsciiDoc', 'docs/oven.adoc', '[.specitem, oft-sid="req~warm~1"]\nIt warms.\n'],
])('a note names %s in %s', (name, path, text) => {
  expect(notesWith(path, text)).toEqual([
    `the ${name} notation is not supported, so its items in ${path} were not read`,
  ]);
});

test.each([
  ['docs/oven.md', 'Another tool writes `req~warm~1` or r[oven.warm].\n'],
  ['docs/oven.rst', '.. note:: Warm\n'],
  ['docs/oven.puml', '@startuml\nCook -> Oven\n@enduml\n'],
  ['docs/oven.adoc', '= Oven\n\nIt warms.\n'],
  ['docs/oven.sdoc', '[DOCUMENT]\nTITLE: Oven\n'],
])('%s with %j is no such notation', (path, text) => expect(notesWith(path, text)).toEqual([]));
