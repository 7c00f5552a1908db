import type matter from 'gray-matter';
import { isRecord } from '../../model/collections.js';
import { causeOf } from '../../model/errors.js';
import type { FieldValue, FrontMatter } from '../../model/outline.js';
import { lineAt, LineIndex } from '../../model/text.js';
import { lazyLibrary } from '../../support/lazy.js';
import type { Scan } from '../ids/scan.js';
import { nestsTooDeep, type ParsedYaml, parseYaml } from '../yaml/parse.js';

const grayMatter = lazyLibrary<typeof matter>('gray-matter');

// gray-matter evaluates `---js` front matter. It is never told a language, and that engine is replaced as well.
const refuse = (): never => {
  throw new Error('only YAML is read');
};
const ENGINES = { js: refuse, javascript: refuse };

// gray-matter gives no positions, and would take a horizontal rule for a fence, so the fences are found here.
const OPENING = /^(\s*\n)?---[ \t]*([A-Za-z]*)[ \t]*\n/;
const CLOSING = /^(?:---|\.\.\.)[ \t]*$/gm;

// Implements: REQ.82.27.06
/** Has gray-matter split a document at its fences, and gives what lies between them. */
function splitOffData(document: string, openingFence: string): unknown {
  // Passing options also turns off its cache, which would hide an error the second time.
  return grayMatter()(document, { delimiters: [openingFence, '---'], engines: ENGINES }).data;
}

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

export interface ParsedFrontMatter {
  frontMatter: FrontMatter;
  /** Its entries with their positions, where it may hold a map of tags. */
  yaml?: ParsedYaml & { base: number };
}

/** Reads front matter. A fault in it is added to the scan's problems. */
export function readFrontMatter(text: string, scan: Scan): ParsedFrontMatter | undefined {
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
  let yaml: ParsedFrontMatter['yaml'];
  const withFields = (fields: FrontMatter['fields']): ParsedFrontMatter => ({
    frontMatter: { start: span.start, end: span.end, fields },
    yaml,
  });
  const broken = (cause: string, offset = span.start): ParsedFrontMatter => {
    scan.problems.push({
      ...lineAt(text, offset),
      kind: 'front-matter',
      message: `The front matter was not read: ${cause}. Mend it.`,
    });
    return withFields({});
  };
  if (!closing) return broken('no `---` line closes it');
  if (!['', 'yaml', 'yml', 'json'].includes(language)) return broken(`it is "${language}", and only YAML is read`);

  // gray-matter gives no positions and sets no limits, so tag maps and aliases need the other parser.
  if (/traceability|cumulative_tags|[\s[,]\*\w/.test(source) || nestsTooDeep(source)) {
    yaml = { ...parseYaml(source), base };
    if (yaml.error) return broken(yaml.error.message, base + yaml.error.start);
  }
  try {
    // It copies all that it is given, so the body is left off. It does not know that `...` can close YAML.
    const head = `${text.slice(span.start, closing.index)}---`;
    const data = splitOffData(head, text.slice(span.start, base - 1));
    return withFields(isRecord(data) ? fieldsOf(data) : {});
  } catch (error) {
    const { reason, mark } = error as { reason?: string; mark?: { line: number } };
    const offset = new LineIndex(source).offsetOf({ line: mark?.line ?? 1, column: 1 });
    return broken(reason ?? causeOf(error), base + Math.max(0, Math.min(offset, source.length - 1)));
  }
}
