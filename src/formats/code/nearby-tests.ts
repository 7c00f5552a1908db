// In a language without a syntax tree, the lines next to a comment say which test it is on and whether that runs.
import type { Tag } from '../../model/facts.js';
import { anyOf, sequence } from '../../model/patterns.js';
import type { Span } from '../../model/text.js';

const REACH = 1500;
const ANNOTATION = /^\s*(?:@|#\[|\[[A-Z])/;
const SKIP_DECORATOR = /@(?:\w+\.)*(?:skip|Disabled|Ignore|ignore|wip|pending)\b(?![A-Z_])/;
const SKIP_ATTRIBUTE = /#\[ignore\b|[[,] ?Ignore\b|\bSkip ?= ?"/;
const SKIP = sequence([anyOf(SKIP_DECORATOR, SKIP_ATTRIBUTE, /^\s*x(?:it|describe|context|specify)\b/)], 'm');
const AFTER_KEYWORD = /(?:async |pub )*(?:def|class|fn|func|fun) +(`[^`]+`|\w+)/;
const AFTER_TYPE = /(?:\w+ )*(?:void|Task) +(\w+)\s*\(/;
const TITLED = /(?:x?it|x?describe|test|Scenario(?: Outline)?:|Feature:)[ (]+["']?([^"'\n]+)/;
const DECLARATION = sequence([/^\s*/, anyOf(AFTER_KEYWORD, AFTER_TYPE, TITLED)]);

/** The annotations from `from` onwards in one direction, and the line after them. */
function annotated(lines: readonly string[]): { annotations: string[]; next: string } {
  const count = lines.findIndex((line) => !ANNOTATION.test(line));
  return count < 0
    ? { annotations: [...lines], next: '' }
    : { annotations: lines.slice(0, count), next: lines[count] ?? '' };
}

export type NearbyTest = Pick<Tag, 'testName' | 'skipped'>;

function testOf(annotations: readonly string[], declaration: string): NearbyTest {
  const testName = DECLARATION.exec(declaration)?.slice(1).find(Boolean)?.replaceAll('`', '').trim();
  const skipped = SKIP.test([...annotations, declaration].join('\n'));
  return { ...(testName && { testName }), ...(skipped && { skipped }) };
}

export function nearbyTest(comment: Span, text: string): NearbyTest {
  const above = text
    .slice(Math.max(0, comment.start - REACH), comment.start)
    .split('\n')
    .slice(0, -1)
    .reverse();
  const below = annotated(
    text
      .slice(comment.end, comment.end + REACH)
      .split('\n')
      .slice(1),
  );
  let declaration = below.next;
  let annotations = [...annotated(above).annotations, ...below.annotations];
  const isDocstring = /^[rRuU]?["']/.test(text.slice(comment.start, comment.start + 2));
  if (isDocstring || !DECLARATION.test(declaration)) {
    // It is inside the test, so the nearest declaration that is indented less is the one.
    const indent = /[ \t]*$/.exec(text.slice(Math.max(0, comment.start - 80), comment.start))?.[0].length ?? 0;
    const at = above.findIndex((line) => line.search(/\S/) < indent && DECLARATION.test(line));
    declaration = above[at] ?? '';
    annotations = at < 0 ? [] : annotated(above.slice(at + 1)).annotations;
  }
  return testOf(annotations, declaration);
}

/** The test that some annotations in a row stand before. */
export function annotatedTest({ start, end }: Span, text: string): NearbyTest {
  const [declaration = ''] = text
    .slice(end, end + REACH)
    .split('\n')
    .filter((line) => !/^\s*(?:$|#|\/\/)/.test(line));
  return testOf([text.slice(start, Math.min(end, start + REACH * 10))], declaration);
}
