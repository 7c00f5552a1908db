import type matter from 'gray-matter';
import { isRecord } from '../../model/collections.js';
import { causeOf } from '../../model/errors.js';
import type { FieldValue, FrontMatter } from '../../model/outline.js';
import { LineIndex, lineAt } from '../../model/text.js';
import { lazyLibrary } from '../../support/lazy.js';
import type { Scan } from '../tags/scan.js';
import { nestsTooDeep, parseYaml } from '../yaml/parse.js';
import { readTagMaps } from '../yaml/tag-maps.js';

const grayMatter = lazyLibrary<typeof matter>('gray-matter');

// gray-matter evaluates `---js` front matter. It only ever gets YAML from here, and that engine is replaced as well.
const refuse = (): never => {
  throw new Error('only YAML is read');
};
// Passing options also turns off its cache, which would hide an error the second time.
const OPTIONS = { engines: { js: refuse, javascript: refuse } };

const OPENING = /^(\s*\n)?---[ \t]*([A-Za-z]*)[ \t]*\n/;
const CLOSING = /^(?:---|\.\.\.)[ \t]*$/gm;

const asText = (value: unknown): string | undefined =>
  value instanceof Date
    ? value.toISOString().slice(0, 10)
    : ['string', 'number', 'boolean'].includes(typeof value)
      ? String(value)
      : undefined;

function fieldsOf(data: Record<string, unknown>): Record<string, FieldValue> {
  const entries = [...Object.entries(data), ...Object.entries(isRecord(data.custom_fields) ? data.custom_fields : {})];
  return Object.fromEntries(
    entries.flatMap(([key, value]) => {
      const field = Array.isArray(value) ? value.flatMap((each) => asText(each) ?? []) : asText(value);
      return field === undefined ? [] : [[key, field]];
    }),
  );
}

const PLAIN_LINE = /^([\w-]+): (?:"[^"\\\p{Cc}]*"|[A-Za-z0-9][\w .-]*)$/u;

/** Whether front matter is plainly valid and says nothing that is read, so that parsing it would be time lost. */
function isIdle(source: string): boolean {
  const keys = source
    .trimEnd()
    .split('\n')
    .map((line) => PLAIN_LINE.exec(line)?.[1] ?? 'tags');
  return new Set(keys).size === keys.length && !keys.some((key) => /^(?:tags|artifact_type|document_type)$/.test(key));
}

/**
 * Reads front matter and the tags in its maps. A fault in it is added to the scan's problems. Without `allFields`, the
 * fields are given only where they may claim a template.
 */
export function readFrontMatter(text: string, scan: Scan, allFields: boolean): FrontMatter | undefined {
  const opening = OPENING.exec(text);
  if (!opening) return undefined;
  const base = (CLOSING.lastIndex = opening[0].length);
  const closing = CLOSING.exec(text);
  const source = text.slice(base, closing?.index);
  const language = opening[2]?.toLowerCase() ?? '';
  // Without a key at its start, this is a horizontal rule with prose below it.
  if (language === '' && !/^(?:[ \t]*(?:#.*)?\n)*[ \t]*["']?[\w$-][\w .$-]*["']?:(?:\s|$)/.test(source.slice(0, 4000)))
    return undefined;

  const span = { start: opening[1]?.length ?? 0, end: closing ? closing.index + closing[0].length : base };
  const broken = (cause: string, offset = span.start): FrontMatter => {
    scan.problems.push({
      ...lineAt(text, offset),
      kind: 'front-matter',
      message: `The front matter was not read: ${cause}. Mend it.`,
    });
    return { ...span, fields: {} };
  };
  if (!closing) return broken('no `---` line closes it');
  if (!['', 'yaml', 'yml', 'json'].includes(language)) return broken(`it is "${language}", and only YAML is read`);

  if (!allFields && isIdle(source)) return { ...span, fields: {} };

  // gray-matter gives no positions and sets no limits, so tag maps and aliases need the other parser.
  if (/traceability|cumulative_tags|[\s[,]\*\w/.test(source) || nestsTooDeep(source)) {
    const { entries, error } = parseYaml(source);
    readTagMaps(scan, entries, base);
    if (error) return broken(error.message, base + error.start);
  }
  try {
    const data: unknown = grayMatter()(`---\n${source}---\n`, OPTIONS).data;
    return { ...span, fields: isRecord(data) ? fieldsOf(data) : {} };
  } catch (error) {
    const { reason, mark } = error as { reason?: string; mark?: { line: number } };
    const offset = new LineIndex(source).offsetOf({ line: mark?.line ?? 1, column: 1 });
    return broken(reason ?? causeOf(error), base + Math.max(0, Math.min(offset, source.length - 1)));
  }
}
