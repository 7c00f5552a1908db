import type * as Jsonc from 'jsonc-parser';
import { safeParse } from 'valibot';
import { buildScheme } from '../conventions/scheme.js';
import { jsonc } from '../formats/records/json.js';
import { isRecord } from '../model/collections.js';
import { TraceLintError } from '../model/errors.js';
import { LineIndex } from '../model/text.js';
import { didYouMean } from '../support/spelling.js';
import { describeIssue } from './issues.js';
import { idPatternFault, withoutAnchors } from './patterns.js';
import { type Config, CONFIG_VERSION, configSchema } from './schema.js';
import { checkSeries } from './series.js';

export const CONFIG_FILE = 'trace-lint.config.json';

type Refuse = (cause: string) => never;

function parseJson(text: string, refuse: Refuse): unknown {
  const errors: Jsonc.ParseError[] = [];
  const value: unknown = jsonc().parse(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (!error) return value;
  const { line, column } = new LineIndex(text).positionOf(error.offset);
  const cause = jsonc()
    .printParseErrorCode(error.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  return refuse(`not valid JSON at line ${line}, column ${column}: ${cause}.`);
}

function checkScheme({ layers = {}, ids = {}, templates = {} }: Config, refuse: Refuse): void {
  const checked = (key: string, pattern: string): string => {
    const fault = idPatternFault(withoutAnchors(pattern));
    return fault ? refuse(`the pattern of "${key}" ${fault}.`) : withoutAnchors(pattern);
  };
  for (const [family, pattern] of Object.entries(ids)) ids[family] = checked(`ids.${family}`, pattern);

  const builtIn = buildScheme().layered.layers.map((layer) => layer.name);
  const known = new Set(builtIn);
  for (const [name, layer] of Object.entries(layers)) {
    if (layer.element !== undefined) layer.element = checked(`layers.${name}.element`, layer.element);
    const unknown = [layer.after ?? [], layer.requires ?? []].flat().find((other) => !known.has(other));
    if (unknown)
      refuse(`"layers.${name}" names "${unknown}", which is no layer before it.${didYouMean(unknown, known)}`);
    known.add(name);
  }
  const stray = Object.keys(templates).find((name) => !known.has(name));
  if (stray) refuse(`"templates" names "${stray}", which is no layer.${didYouMean(stray, known)}`);
}

/** `name` is how messages call the file. */
export function parseConfig(text: string, name: string): Config {
  const refuse: Refuse = (cause) => {
    throw new TraceLintError(`${name}: ${cause}`);
  };
  const value = parseJson(text, refuse);
  if (!isRecord(value)) return refuse('it must hold a JSON object.');
  if (typeof value.version === 'number' && value.version > CONFIG_VERSION) {
    refuse(
      `it has version ${value.version}, and this trace-lint reads up to version ${CONFIG_VERSION}. Upgrade trace-lint.`,
    );
  }
  const result = safeParse(configSchema, value);
  if (!result.success) return refuse(describeIssue(result.issues[0], configSchema));
  checkScheme(result.output, refuse);
  checkSeries(result.output, refuse);
  return result.output;
}
