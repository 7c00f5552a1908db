// The shapes of sentence that state one thing about one subject.

/** What is said goes on from "is": `at most 5 MB`, `unique`, `one of a, b`. */
export interface Claim {
  subject: string;
  said: string;
  /** The subject has what is counted, as a party has passengers. */
  isHeld?: true;
}

const WORD = String.raw`(?!(?:in|on|at|with|from|by|to|that|which|or|shall|must)\b)[\p{L}_(][\p{L}\d_./'’(),-]*`;
/** A few words, which the rule's title repeats. */
const THING = String.raw`(?:(?:the|an?|each|every|all|any) )?((?:${WORD} ){0,6}${WORD})`;
const MODAL = '(?:shall|must)';
const ACTOR = String.raw`(?:[\p{L}\d_-]+ ){1,5}${MODAL}`;

type Read = (first: string, second: string) => Claim;
const plain: Read = (subject, said) => ({ subject, said });
const atMost: Read = (subject, said) => ({
  subject,
  said: /^[$€£]?[\d,.]+ ?[\p{L}%]*$/u.test(said) ? `at most ${said}` : said,
});
const of =
  (aspect: string): Read =>
  (subject, said) => ({ subject: `${subject} ${aspect}`, said });

const FRAMES: [parts: string[], Read][] = [
  [[THING, MODAL, '(?:be limited to|be capped at|not exceed|not be (?:more|longer|larger|greater) than) (.+)'], atMost],
  [[THING, MODAL, 'not be (?:less|shorter) than (.+)'], (subject, said) => ({ subject, said: `at least ${said}` })],
  [
    [THING, MODAL, '(?:have|define) an? unique', THING],
    (owner, part) => ({ subject: `${owner} ${part}`, said: 'unique' }),
  ],
  [[THING, MODAL, 'be (?:retained|kept) for (.+)'], of('retention')],
  [[THING, MODAL, '(?:complete|finish|execute) in (.+)'], of('duration')],
  [[THING, MODAL, 'be (.+)'], plain],
  [[THING, MODAL, '(?:be equal to|equal) (.+)'], (subject, said) => ({ subject, said: `calculated as ${said}` })],
  [[THING, MODAL, '(?:have|contain) (.+)'], (subject, said) => ({ subject, said, isHeld: true })],
  [[ACTOR, '(?:validate|ensure|verify|enforce|require|check)(?: that)?', THING, '(?:is|are|be|to be) (.+)'], plain],
  [[ACTOR, '(?:limit|restrict|cap)', THING, '(?:to|at) (.+)'], atMost],
  [[ACTOR, '(?:retain|keep)', THING, 'for ((?:at |a m|no ).+)'], of('retention')],
  [[ACTOR, '(?:achieve|maintain) (.+%)', THING], (said, subject) => ({ subject, said })],
  [
    [ACTOR, '(?:enforce|require) an? (minimum|maximum) (.+)'],
    (side, rest) => ({
      subject: rest.replace(/ of [^ ]+(?: \S+)?$/, ''),
      said: `${side} ${rest.replace(/^.* of /, '')}`,
    }),
  ],
  [[ACTOR, '(?:calculate|compute)', THING, 'as (.+)'], (subject, said) => ({ subject, said: `calculated as ${said}` })],
];
const PATTERNS = FRAMES.map(([parts, read]) => ({ pattern: new RegExp(`^${parts.join(' ')}$`, 'iu'), read }));

/** A subject that points outside the sentence, or that is the whole product. */
const VAGUE = /^(?:it|they|this|there|these|both|system)\b(?: (?:duration|retention))?$/i;

export const claimsOf = (sentence: string): Claim[] =>
  PATTERNS.flatMap(({ pattern, read }) => {
    const [, first, second] = pattern.exec(sentence) ?? [];
    return first && second ? [read(first, second)] : [];
  }).filter(({ subject }) => !VAGUE.test(subject));
