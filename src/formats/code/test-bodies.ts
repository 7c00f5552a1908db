// Which bodies of tests a check needs the tree of. Most hold only steps, to which no tag can be bound.
import { anyOf, sequence } from '../../model/patterns.js';
import { holdsOffset, type Span, textOf } from '../../model/text.js';
import { SIGN_OF_SKIP } from './test-calls.js';

/** `t.test(`, `test.step(` */
const SUBTEST = /\b(?:test|it|step|describe|suite|context|specify)(?:\.\w+)*\s*\(/;
/** `covers(`, `traceSpec(`, `annotations.push(` */
const CLAIM = /\b(?:req|cover|verif|validates|satisf|trace|story|feature|scenario)\w*\s*\(|annotations/;
/** `check('…', async () => {` */
const TITLED_CALL = /['"`]\s*,\s*(?:async\b|function\b|\(|[\w$]+\s*=>)/;
const DECLARATION = /\b(?:function\b[ *]*|class |interface |enum )[\w$]|\btype \w+\s*[=<]/;
/** `= async () =>`, `= (a: number) =>`, `= a =>` */
const FUNCTION_VALUE = /=\s*(?:(?:async|function|class)\b|<|\((?!await )|[\w$]+\s*=>)/;
const INNER_SYMBOL = sequence([anyOf(SUBTEST, CLAIM, TITLED_CALL, DECLARATION, FUNCTION_VALUE)], 'i');

/** `wanted` holds the sorted offsets at which a tag or a marker may stand. */
export function isBodyNeeded(text: string, body: Span, wanted: readonly number[]): boolean {
  const code = textOf(text, body);
  return SIGN_OF_SKIP.test(code) || (holdsOffset(body, wanted) && INNER_SYMBOL.test(code));
}
