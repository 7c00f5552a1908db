import { expect, test } from 'vitest';
import { COVERAGE, project } from '../helpers/project.js';

const SYSTEM = '### SYS-001 Alarm\n\nIt shall alarm.\n\n### SYS-002 Light\n\nIt shall shine.\n';
const withSoftware = (text, system = SYSTEM) =>
  project({ 'requirements/system.md': system, 'requirements/software.md': text, 'a.c': '// Implements: SWR-001\n' });
const beep = (field) => `### SWR-001 Beep\n\nIt shall beep.\n${field}\n`;
const uncovered = (p) => p.of('not-implemented').map(({ id }) => id);

test.each([
  '**Traces to:** SYS-001',
  '- **Traces up**: SYS-001',
  '- Derived from: SYS-001',
  'Parent: `SYS-001`',
  '**Parent requirement:** SYS-001',
  '- Parent links: SYS-001',
  '**Owner**: deck | **Satisfies**: SYS-001',
  '\n| Field | Value |\n|---|---|\n| **Refines** | SYS-001 |',
])('%j makes a requirement cover the one above', (field) => {
  const p = withSoftware(beep(field));
  expect([uncovered(p), p.problems(COVERAGE)]).toEqual([['SYS-002'], []]);
});

test('so does a column', () => {
  const p = withSoftware(
    '| ID | Requirement | Traces to |\n|---|---|---|\n| SWR-001 | It shall beep | SYS-001, SYS-002 |\n',
  );
  expect(uncovered(p)).toEqual([]);
});

test.each(['See how it Traces to: SYS-001', '```\nTraces to: SYS-001\n```'])('%j is no link', (text) => {
  expect(uncovered(withSoftware(beep(text)))).toEqual(['SYS-001', 'SYS-002']);
});

test('the gap below is reported there, and the requirement above is not covered until it is closed', async () => {
  const p = withSoftware(`${beep('Traces to: SYS-001')}\n### SWR-002 Flash\n\nIt shall flash.\nTraces to: SYS-001\n`);
  const { requirements } = await p.json('coverage');
  expect(uncovered(p)).toEqual(['SWR-002', 'SYS-002']);
  expect(requirements.find(({ id }) => id === 'SYS-001').status).toBe('uncovered');
});

test('a parent that is not defined is an error, and words are not', () => {
  expect(withSoftware(beep('Traces to: SYS-009, ISO-9001')).problems(COVERAGE)).toEqual(['unknown-id software.md:4']);
  expect(withSoftware(beep('Parent: none')).problems(COVERAGE)).toEqual([]);
});

test('links that run both ways are no cycle, and cover nothing', () => {
  const p = withSoftware(beep('Traces to: SYS-001'), SYSTEM.replace('alarm.\n', 'alarm.\nTraces to: SWR-001\n'));
  expect([uncovered(p), p.problems(COVERAGE)]).toEqual([['SYS-001', 'SYS-002'], []]);
});

test('rename follows the link', async () => {
  const p = withSoftware(beep('Traces to: SYS-001'));
  await p.run('rename', 'SYS-001', 'SYS-007');
  expect(p.read('requirements/software.md')).toContain('Traces to: SYS-007\n');
});
