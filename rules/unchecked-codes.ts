// The checks of the layered framework that no rule makes, and why.

export interface UncheckedCodes {
  codes: readonly string[];
  about: string;
  reason: string;
}

export const UNCHECKED_CODES: readonly UncheckedCodes[] = [
  {
    codes: ['REQ-W006'],
    about: 'Patterns in the implementation guidance',
    reason: 'Whether advice is useful takes a reader. An empty section is reported',
  },
  {
    codes: ['REQ-I001', 'REQ-I002'],
    about: 'Consider a database schema, or REST endpoints',
    reason: 'Only the author knows whether the requirement has any',
  },
  { codes: ['REQ-CHECK-4'], about: 'A legacy check', reason: 'The framework has withdrawn it' },
  {
    codes: ['REQ-CHECK-11'],
    about: 'Change History',
    reason: 'The framework\'s own forms leave it out. List it under "sections" to require it',
  },
  {
    codes: ['REQ-CHECK-13'],
    about: 'A resource tag in the title',
    reason: 'It belongs to Template Version 2.0, whose tags the framework does not list',
  },
  {
    codes: ['REQ-CHECK-17'],
    about: 'The traceability matrix is up to date',
    reason: '`trace-lint coverage --format markdown` writes it from the tags',
  },
  { codes: ['REV-L002'], about: 'Web links answer', reason: 'trace-lint does not use the network' },
  {
    codes: ['REV-L012'],
    about: "A contract's Python imports resolve",
    reason: 'That depends on the environment that would run them',
  },
];
