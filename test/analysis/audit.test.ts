import { expect, test } from 'vitest';
import { redacted } from '../../src/model/secrets.js';
import { project } from '../helpers/project.js';
import { layered, REQ } from '../helpers/samples.js';

const withTicket = () =>
  project({
    'ticket.txt': '- Refund a cancelled crossing in full.\n- Email a receipt, with password: hunter22.\n',
    'plan.md': '# Plan\n\n## Refunds of crossings\n\nWe assume api_key=abc123 works.\n\n## Logging\n\nLog it.\n',
  });

test("a ticket's items are paired by guesses, which fail nothing and quote no secret", async () => {
  const { code, out } = await withTicket().run('audit', 'plan.md', '--against', 'ticket.txt', '--format', 'json');
  expect([code, /hunter22|abc123/.test(out)]).toEqual([0, false]);
  expect(JSON.parse(out)).toMatchObject({
    version: 1,
    untraced: [],
    guesses: [
      { line: 1, section: { line: 3, words: ['refund', 'crossing'] } },
      { line: 2, section: null },
    ],
  });
});

test('--output never replaces what is audited', async () => {
  const p = withTicket();
  const before = p.contents();
  for (const output of ['plan.md', 'ticket.txt'])
    expect((await p.run('audit', 'plan.md', '--against', 'ticket.txt', '--output', output)).code).toBe(2);
  expect(p.contents()).toEqual(before);
});

test("a plan's template sections, own IDs and tags for other layers are no findings", async () => {
  const sections = ['Document Control', 'Rollback Procedures', 'Extra work'].map((name) => `## ${name}\n\nText.\n`);
  const plan = `# IPLAN-02: Plan\n\n${sections.join('\n')}\n## Traceability Tags\n\n@brd: BRD.01.01.01\n@req: REQ.01.27.09\n`;
  const audit = await layered().write('IPLAN-02_plan.md', plan).json('audit', 'IPLAN-02_plan.md', '--against', REQ);
  expect([audit.untraced, audit.unknown].map((list) => list.map(({ text }) => text))).toEqual([
    ['Extra work'],
    ['REQ.01.27.09'],
  ]);
});

test.each([
  ['Use postgres://app:s3cr@t@db/x', 'Use postgres://app:[redacted]@db/x'],
  ['Send Bearer abcdefghijkl1234.', 'Send Bearer [redacted]'],
  ['The password is hunter22', 'The password is [redacted]'],
  [`Try ghp_${'a'.repeat(20)}`, 'Try [redacted]'],
  ['The token is refreshed hourly', 'The token is refreshed hourly'],
])('%s', (text, shown) => expect(redacted(text)).toBe(shown));
