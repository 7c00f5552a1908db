// The common faults in a Mermaid block. It is no parser: it knows a few ways to go wrong, and the tests hold each to Mermaid.
import { anyOf, sequence } from '../../model/patterns.js';
import { matchAt, skip } from '../../model/text.js';
import type { Fault } from './fault.js';
import { faultInFlowchart } from './flowchart.js';
import { faultInSequence } from './sequence.js';

const FRONT_MATTER = /\s*---\n[^]*?\n\s*---\n/y;
const DIRECTIVE = /%%\{[^]*?\}%%/;
const BEFORE_KIND = sequence([anyOf(/\s/, DIRECTIVE, /%%.*/), '{0,1000}'], 'y');
const KIND = /(?:flowchart(?:-elk)?|graph)(?: +(?:[A-Z]{2}|[<>^v]))?(?=[\s;])|(sequenceDiagram)(?=[\s;])/y;
/** These run over several lines by rules of their own. */
const RARE = /acc(?:Title|Descr)\s*(?:\{|:[ \t]*\n)|%%\{/;
/** Mermaid draws no longer block, and its message says so. */
const LONGEST = 50_000;

/** Only the first fault counts, since what follows it can be read in more than one way. */
export function mermaidFault(code: string): Fault | undefined {
  if (code.length > LONGEST) return undefined;
  const kind = matchAt(KIND, code, skip(BEFORE_KIND, code, skip(FRONT_MATTER, code, 0)));
  const from = KIND.lastIndex;
  if (!kind || RARE.test(code.slice(from))) return undefined;
  return kind[1] ? faultInSequence(code, from) : faultInFlowchart(code, from);
}
