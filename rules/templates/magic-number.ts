import { opensComment } from '../../src/model/outline.js';
import { anyOf, sequence } from '../../src/model/patterns.js';
import type { Problem, Rule } from '../../src/model/rule.js';
import { spanAt, textOf } from '../../src/model/text.js';
import { firstFew } from './first-few.js';
import { bodyOf, type Section, sectionsOf } from './sections.js';

const UNIT = String.raw`(?:[mµn]?s|secs?|seconds?|m|mins?|minutes?|h|hours?|d|days?|[KMGT]i?B|[rqt]ps|\w{1,12}/(?:s|sec|min|h|hour|day))(?!\w)|%`;
const QUANTITY = new RegExp(String.raw`(?<![\w.,-])\d[\d,]{0,20}(?:\.\d+)? ?(?:${UNIT})`);
const LIMITING = anyOf('retr(?:y|ies)|limit|timeout|threshold|ttl|attempts', /(?<![a-z])(?:max|min)(?![a-z])/);
const NAME_END = /\w{0,40}[*`]{0,2} ?/;
/** `:`, `=`, or the next cell, perhaps after one that gives the type. */
const BEFORE_VALUE = /(?:[:=]|\|(?: {0,40}(?:int|integer|float|number) {0,40}\|)?) {0,40}`?/;
/** A setting that limits something, with a bare number as its value. */
const LIMIT = sequence([LIMITING, NAME_END, BEFORE_VALUE, /(\d[\d,.]{0,20})(?![\w-])/], 'di');

function numbersIn(section: Section): Problem[] {
  const { outline, file } = section;
  return [...bodyOf(section).matchAll(/^(?!#).+/gm)].flatMap(({ index, 0: line }) => {
    const start = section.end + index;
    const fence = spanAt(outline.fences, start + line.length - 1);
    const isComment = opensComment(file.text, spanAt(outline.quoted, start)?.start ?? file.text.length);
    const header = spanAt(outline.tables, start)?.header;
    // A setting's default is decided here, and copied from nowhere.
    const isDefault = fence
      ? section.title.startsWith('configuration')
      : header !== undefined && /\bdefault\b/i.test(textOf(file.text, header));
    if (
      line.includes('@threshold') ||
      isComment ||
      isDefault ||
      (fence && !/^(?:ya?ml|toml|ini|env|)$/.test(fence.language))
    )
      return [];
    const quantity = QUANTITY.exec(line);
    const [from, to] = quantity
      ? [quantity.index, quantity.index + quantity[0].length]
      : (LIMIT.exec(line)?.indices?.[1] ?? []);
    if (from === undefined || to === undefined) return [];
    const value = line.slice(from, to);
    return [
      {
        at: { start: start + from, end: start + to },
        subject: value,
        message: `${value} is written out here, where it can drift from its source. Cite it with @threshold.`,
      },
    ];
  });
}

export const magicNumber: Rule = {
  name: 'magic-number',
  description: "A number in a REQ's quality or configuration section has no `@threshold`",
  level: 'warn',
  template: true,
  check({ project, file, document, report }) {
    if (document?.layer.name !== 'REQ') return;
    const sections = sectionsOf(project, document).filter(
      (section) =>
        section.file === file && /^(?:quality|configuration|non-?functional|performance)/.test(section.title),
    );
    firstFew(sections.flatMap(numbersIn)).forEach(report);
  },
};
