// A project with needs, requirements and test cases, of any size.
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1)).join('');

/** `count` requirements, each with a test case, and a need for every four. One in fifty has no code. */
export function chainFiles(count) {
  const requirement = (n) =>
    `## SWR-${n}: Hold shelf ${n} in range\n\nThe monitor shall log shelf ${n} once a minute.\n\n` +
    `- **Traces to:** UN-${Math.ceil(n / 4)}\n- **Release:** 1.${n % 2}\n- **Safety:** ${'ABC'[n % 3]}\n\n`;
  const series = [
    { family: 'UN', in: 'docs/needs.md', needs: ['SWR'] },
    { family: 'SWR', in: 'docs/software.md', parents: ['UN'], fields: { Safety: ['A', 'B', 'C'] } },
    { family: 'TC', in: 'docs/cases.md', needs: [] },
  ];
  return {
    'trace-lint.config.json': JSON.stringify({ series }),
    'docs/needs.md': `# Needs\n\n${times(count / 4, (n) => `## UN-${n}: Trust rack ${n}\n\nA nurse trusts rack ${n}.\n\n`)}`,
    'docs/software.md': `# Software\n\n${times(count, requirement)}`,
    'docs/cases.md': `| ID | Description | Verifies |\n|---|---|---|\n${times(count, (n) => `| TC-${n} | Warm shelf ${n} | SWR-${n} |\n`)}`,
    'src/log.py': times(count, (n) => (n % 50 ? `# Implements: SWR-${n}\ndef log_${n}(): pass\n\n` : '')),
    'tests/test_log.py': times(count, (n) => `# Validates: TC-${n}\ndef test_shelf_${n}(): pass\n\n`),
  };
}
