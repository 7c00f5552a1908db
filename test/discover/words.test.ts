import { describe, expect, test } from 'vitest';
import { kindByWords } from '../../src/discover/document-kinds.js';
import { sectionOf } from '../../src/discover/sections.js';
import { factsOf } from '../helpers/facts.js';

describe('the kind of a document', () => {
  test.each([
    ['docs/SRS.md', 'Oven', 'requirements'],
    ['docs/OvenRequirements.md', 'Oven', 'requirements'],
    ['docs/report-requirements.md', 'Oven', 'requirements'],
    ['docs/feature-matrix.md', 'Oven', 'requirements'],
    ['docs/требования.md', 'Печь', 'requirements'],
    ['docs/要件定義書.md', '窯', 'requirements'],
    ['docs/oven.md', 'Software Requirements Specification: Audit Log', 'requirements'],
    ['requirements/oven.md', 'Oven', 'among-requirements'],
    ['specs/audit-log/oven.md', 'Oven', 'among-requirements'],
    ['requirements/reports.md', 'Oven', 'maybe-requirements'],
    ['docs/design-spec.md', 'Oven', 'design'],
    ['docs/plans/oven.md', 'Oven', 'design'],
    ['specs/oven/design.md', 'Oven', 'design'],
    ['requirements/test-plan.md', 'Oven', 'design'],
    ['checklists/requirements.md', 'Quality checklist', 'design'],
    ['docs/oven.md', 'Oven architecture', 'design'],
    ['docs/requirements-review.md', 'Oven', 'record'],
    ['CHANGELOG.md', 'Oven', 'record'],
    ['AGENTS.md', 'Oven', 'record'],
    ['docs/how-to-write-requirements.md', 'Oven', 'guide'],
    ['guides/oven.md', 'Requirements', 'guide'],
    ['README.md', 'Oven Report', 'plain'],
    ['docs/inspection.md', 'Oven', 'plain'],
  ])('%s, titled %j, is %s', (path, title, kind) => {
    expect(kindByWords(path, title)).toBe(kind);
  });
});

describe('sections', () => {
  test.each([
    ['Traceability matrix', 'reference'],
    ['7. Revision history', 'reference'],
    ['Related requirements', 'reference'],
    ['Open questions', 'topic'],
    ['Risks and mitigations', 'topic'],
    ['Glossary', 'topic'],
    ['Out of scope', 'note'],
    ['Test cases', 'note'],
    ['Functional requirements', 'requirement'],
    ['User stories', 'requirement'],
    ['Requirements\n\n### Assumptions', 'topic'],
    ['Requirements\n\n### Doors', 'requirement'],
    ['Risk scoring', undefined],
    ['Insurance coverage', undefined],
  ])('under %j a definition is a %s', (heading, section) => {
    const facts = factsOf('docs/srs.md', `# Oven\n\n## ${heading}\n\n- OVEN-01: Warm up\n`);
    expect(facts.definitions.map((each) => sectionOf(each, facts))).toEqual([section]);
  });
});
