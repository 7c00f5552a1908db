import * as v from 'valibot';

export const CONFIG_VERSION = 1;

const about = <T extends v.GenericSchema>(schema: T, description: string): v.OptionalSchema<T, undefined> =>
  v.optional(v.pipe(schema, v.description(description)) as v.GenericSchema as T);

const text = v.pipe(v.string(), v.minLength(1, 'must not be empty'));
const texts = v.array(text);
const globs = v.union([text, texts]);
const layerName = v.pipe(v.string(), v.regex(/^[A-Z][A-Z0-9]*$/, 'must be a name in capital letters'));

const level = v.picklist(['off', 'info', 'warn', 'error']);
const rules = v.record(
  v.string(),
  v.union([
    level,
    v.strictTuple([level]),
    v.strictTuple([level, v.record(v.string(), v.union([v.number(), v.boolean()]))]),
  ]),
);

const layer = v.strictObject({
  folder: about(globs, 'Further names of the folder that holds its documents.'),
  after: about(layerName, 'The layer directly above it.'),
  citedBy: about(v.picklist(['element', 'document']), 'How lower layers cite it.'),
  optional: about(v.boolean(), 'Lower layers need not cite it.'),
  nested: about(v.boolean(), 'Each document needs a folder of its own.'),
  typeCodes: about(texts, 'The valid element type codes.'),
  requirements: about(v.union([v.boolean(), texts]), 'Its elements need code and tests: all, or those of these types.'),
  requires: about(v.array(layerName), 'The layers that it must cite, instead of all above it.'),
  element: about(text, 'A regular expression for its element IDs.'),
});

const template = v.strictObject({
  sections: about(texts, 'The required sections. `A|B` accepts either title, and `A?` may be left out.'),
  controlFields: about(texts, 'The required rows of the Document Control table.'),
  requiredTags: about(texts, 'Tags that the front matter must have.'),
  forbiddenTags: about(texts, 'Tags that it must not have. `#` stands for any digit.'),
  fields: about(
    v.record(text, v.union([texts, v.literal('list')])),
    'Required front-matter fields, with their allowed values.',
  ),
  maxKilobytes: about(v.number(), 'The size from which a file should be split.'),
});

const some = v.union([text, v.pipe(texts, v.minLength(1, 'must not be empty'))]);

const valuesByField = v.record(text, v.pipe(v.array(v.string()), v.minLength(1, 'must not be empty')));

const series = v.strictObject({
  family: about(text, 'A prefix such as "REQ", a layer, or a shape named in `ids`.'),
  notation: about(text, 'Another tool\'s notation, such as "kiro".'),
  in: about(some, 'The files that define it. Every other place only refers to it.'),
  under: about(some, 'It is defined only below these headings.'),
  notUnder: about(some, 'It is not defined below these headings.'),
  numbering: about(v.picklist(['project', 'folder', 'file', 'section']), 'Where an ID is unique.'),
  secondary: about(v.boolean(), 'These places define only the IDs that no other does, and are never a duplicate.'),
  repeats: about(v.boolean(), 'An ID may stand here again without being a duplicate.'),
  match: about(
    v.picklist(['always', 'defined', 'named']),
    'When an ID with no keyword is a citation: always, if it is defined, or if its comment also names its document.',
  ),
  needs: about(
    texts,
    'What each ID needs: "code", "tests", or an item of another series. With none, it can only be cited.',
  ),
  parents: about(texts, 'Each ID needs a link to an item of one of these series.'),
  fields: about(
    valuesByField,
    'The fields that each item must have, with their allowed values. "" makes one optional.',
  ),
  where: about(valuesByField, 'An item is due only if these fields have one of these values.'),
  ignore: about(v.boolean(), 'These are no IDs.'),
});

export const configSchema = v.strictObject({
  $schema: v.optional(v.string()),
  version: about(v.literal(CONFIG_VERSION), 'The version of this format.'),
  preset: about(v.picklist(['recommended', 'all']), 'The rules to start from.'),
  docs: about(globs, 'The folders or globs that hold documents.'),
  sources: about(globs, 'The folders or globs that hold code and tests.'),
  tests: about(globs, 'Test files, beside those known by their names.'),
  ignore: about(globs, 'Files that are never read.'),
  series: about(v.array(series), 'Each run of IDs, with its place and its needs. Later entries win.'),
  projects: about(texts, 'The folders that have IDs of their own. Without this they are guessed.'),
  requirements: about(globs, 'The requirements documents. Without this they are known by name, folder and wording.'),
  learn: about(v.boolean(), 'Whether families of IDs are learned from the documents. The default is true.'),
  families: about(
    v.array(layerName),
    'Families of IDs, by their first part, that count whether or not they are learned.',
  ),
  mentions: about(
    v.picklist(['auto', 'cover', 'link']),
    'Whether an ID in a comment with no keyword before it is a tag.',
  ),
  needs: about(
    v.pipe(v.array(v.picklist(['code', 'tests'])), v.minLength(1, 'must name "code", "tests" or both')),
    'What it takes for a requirement to be covered. The default is both.',
  ),
  rules: about(rules, 'A level, or a level and options, for each rule name or source code.'),
  overrides: about(
    v.array(v.strictObject({ files: globs, rules })),
    'Rule settings for some files. Later entries win.',
  ),
  layers: about(v.record(layerName, layer), 'Changes to the built-in layers, and layers of your own.'),
  templates: about(v.record(layerName, template), "Changes to each layer's template."),
  ids: about(v.record(text, text), 'Further shapes of keyed IDs: a regular expression for each family.'),
  keywords: about(
    v.strictObject({
      implements: v.optional(texts),
      validates: v.optional(texts),
      cites: v.optional(texts),
      ignore: v.optional(texts),
    }),
    'Further keywords that open a tag, and under `ignore` the words that open none.',
  ),
  scopes: about(v.record(text, text), 'For each path glob, the spec that its tags mean.'),
});

export type Config = v.InferOutput<typeof configSchema>;
export type RuleSettings = v.InferOutput<typeof rules>;
