import { fixture } from './helpers/project.js';
// `npm run generate` rewrites these files.
import { toJsonSchema } from '@valibot/to-json-schema';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { RULES } from '../rules/index.js';
import { UNCHECKED_CODES } from '../rules/unchecked-codes.js';
import { configSchema } from '../src/config/schema.js';
import { followPage, shellIn } from './helpers/transcript.js';

function table(rules) {
  const rows = rules.map(({ name, level, levelInAll, fixable, description, codes = [] }) => {
    const levels = levelInAll ? `${level} (${levelInAll} in \`all\`)` : level;
    return `| [${name}](rules/${name}.md) | ${levels} | ${fixable ? 'yes' : ''} | ${description} | ${codes.join(', ')} |\n`;
  });
  return `| Rule | Level | Fix | Reports | Source codes |\n|---|---|---|---|---|\n${rows.join('')}`;
}

test('the rule table is up to date', async () => {
  const templated = RULES.filter((rule) => rule.template);
  const page = `# Rules

<!-- Written by \`npm run generate\` from the rules themselves. -->

\`trace-lint explain RULE\` prints a rule's page. The config, suppression comments and \`explain\` take a rule's name or
any of its source codes, which are the codes that the layered framework's own scripts give the same fault.

## Traceability rules

${table(RULES.filter((rule) => !rule.template))}
## Template rules

These run only on documents that [claim their template](templates.md), or under \`--preset all\`.

${table(templated)}
## The framework's checks that no rule makes

| Source codes | About | Why not |
|---|---|---|
${UNCHECKED_CODES.map(({ codes, about, reason }) => `| ${codes.join(', ')} | ${about} | ${reason} |\n`).join('')}`;
  await expect(page).toMatchFileSnapshot('../docs/rules.md');
});

function jsonSchema() {
  const schema = toJsonSchema(configSchema, { errorMode: 'ignore' });
  const names = RULES.flatMap(({ name, codes = [] }) => [name, ...codes]);
  // Editors complete these names. Rules given to the API may have others.
  schema.properties.rules.propertyNames = { anyOf: [{ enum: [...new Set(names)] }, { type: 'string' }] };
  return { title: 'trace-lint config', ...schema };
}

test('the JSON Schema is up to date', async () => {
  await expect(`${JSON.stringify(jsonSchema(), null, 2)}\n`).toMatchFileSnapshot('../schema.json');
});

test('the JSON Schema takes a good config and refuses a bad one', () => {
  const isValid = new Ajv({ strict: false }).compile(jsonSchema());
  expect(
    isValid({ version: 1, docs: ['docs'], rules: { 'unknown-id': ['warn'] }, layers: { REQ: { nested: false } } }),
  ).toBe(true);
  expect([{ doc: [] }, { rules: { 'unknown-id': 'loud' } }].map((config) => isValid(config))).toEqual([false, false]);
});

test('the page on a regulated product prints what it shows', async () => {
  const p = fixture('regulated');
  await followPage('docs/regulated.md', p, shellIn(p));
  expect(p.read('matrix.html')).toContain('for <b id="release">v1.0</b>');
});
