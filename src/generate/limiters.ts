// Limits on attempts and on requests, as classes that are told the time.
import { ERROR_FIELD, type RuleField } from '../conventions/business-rules/fields.js';
import { shorten } from '../model/words.js';
import { durationIn, type Unit, unitIn } from './durations.js';
import { errorOf, examplesIn, QUALIFIER, refuseOthers, soleValue } from './lines.js';
import { commentText, literal } from './literals.js';
import { Constants, type Naming, type Piece, type RuleKind } from './piece.js';
import { refuse } from './refusal.js';
import { itemsIn, numberIn } from './values.js';

export const LIMIT_FIELD = /^(?:max(?:imum)? (?:failed |login )*(?:attempts|requests|calls)|rate limit)$/;
export const LOCK_FIELD = /^lock(?:out)?(?: duration| time| period)?$/;
const STATES = ['active', 'locked', 'expired'];

function countIn(written: string): number | undefined {
  const value = numberIn(written.replace(/ (?:attempts|requests|calls|times)$/, ''));
  return value !== undefined && Number.isSafeInteger(value) && value > 0 ? value : undefined;
}

/** `{remaining}` counts in the unit that follows it, and is rounded up. */
function waitingMessage(fields: readonly RuleField[], constants: Constants, usual: Unit, otherwise: string) {
  if (examplesIn(fields).length > 0) refuse('has an example, which cannot be tried on a limit; make it a "Note:"');
  const template = errorOf(fields) ?? `${otherwise} Try again in {remaining} ${usual.name}.`;
  const { ms } = unitIn(/\{remaining\} ?([a-z]+)/i.exec(template)?.[1] ?? '') ?? usual;
  const constant = constants.of('ERROR', template);
  return {
    code: (left: string): string =>
      template.includes('{remaining}')
        ? `${constant}.replace(/\\{remaining\\}/g, String(Math.ceil((${left}) / ${ms})))`
        : constant,
    after: (left: number): string => literal(template.replaceAll('{remaining}', String(Math.ceil(left / ms)))),
  };
}

const timeAt = (ms: number): string => `new Date(${ms})`;

function lockoutPiece(naming: Naming, fields: readonly RuleField[]): Piece {
  refuseOthers(fields, [LIMIT_FIELD, LOCK_FIELD, ERROR_FIELD, /^(?:reset on success|states)$/], 'a lockout');
  const most = countIn(soleValue(fields, LIMIT_FIELD) ?? '') ?? refuse('needs a line such as "Max attempts: 3"');
  const lock =
    durationIn(soleValue(fields, LOCK_FIELD) ?? '') ?? refuse('needs a line such as "Lockout duration: 15 minutes"');
  const resets = soleValue(fields, /^reset on success$/) ?? 'yes';
  if (!/^(?:yes|true|no|false)$/i.test(resets)) refuse(`has "reset on success: ${shorten(resets)}"; write Yes or No`);
  const stray = itemsIn(soleValue(fields, /^states$/) ?? '').find((state) => !STATES.includes(state.toLowerCase()));
  if (stray) refuse(`has the state "${shorten(stray)}", and a lockout has only ${STATES.join(', ')}`);

  const constants = new Constants(naming);
  const [limit, duration] = [constants.of('MAX_ATTEMPTS', most), constants.of('LOCKOUT_MS', lock.ms)];
  const message = waitingMessage(fields, constants, lock.unit, 'Too many attempts.');
  const isReset = /^[yt]/i.test(resets);
  const success = `

  /** Forgets the failures. It lifts no lock. */
  recordSuccess(key: string, now: Date): void {
    if (this.stateOf(key, now) !== 'locked') this.entries.delete(key);
  }`;
  const declaration = `export class ${naming.name} {
  private readonly entries = new Map<string, { failures: number; lockedUntil: number | undefined }>();

  /** A lock is expired from its end until the next attempt. */
  stateOf(key: string, now: Date): 'active' | 'locked' | 'expired' {
    const lockedUntil = this.entries.get(key)?.lockedUntil;
    if (lockedUntil === undefined) return 'active';
    return now.getTime() >= lockedUntil ? 'expired' : 'locked';
  }

  /** The error message while the key is locked. */
  check(key: string, now: Date): string | undefined {
    if (this.stateOf(key, now) !== 'locked') return undefined;
    return ${message.code('(this.entries.get(key)?.lockedUntil ?? 0) - now.getTime()')};
  }

  /** A failure during a lock does not lengthen it. */
  recordFailure(key: string, now: Date): void {
    const state = this.stateOf(key, now);
    if (state === 'locked') return;
    const failures = state === 'expired' ? 1 : (this.entries.get(key)?.failures ?? 0) + 1;
    const lockedUntil = failures >= ${limit} ? now.getTime() + ${duration} : undefined;
    this.entries.set(key, { failures, lockedUntil });
  }${isReset ? success : ''}
}`;
  const afterFailures = (times: number): string[] => [
    `const tracker = new ${naming.name}();`,
    `for (let done = 0; done < ${times}; done++) tracker.recordFailure('a', ${timeAt(0)});`,
  ];
  const checked = (key: string, ms: number, error?: string): string =>
    `expect(tracker.check('${key}', ${timeAt(ms)})).${error ? `toBe(${error})` : 'toBeUndefined()'};`;
  const forgetting = [`tracker.recordSuccess('a', ${timeAt(0)});`, `tracker.recordFailure('a', ${timeAt(0)});`];
  const tests = [
    { title: 'stays open below the limit', assertions: [...afterFailures(most - 1), checked('a', 0)] },
    {
      title: 'locks one key at the limit',
      assertions: [...afterFailures(most), checked('a', 0, message.after(lock.ms)), checked('b', 0)],
    },
    {
      title: 'opens when the lock ends, and not before',
      assertions: [...afterFailures(most), checked('a', lock.ms - 1, message.after(1)), checked('a', lock.ms)],
    },
    ...(isReset && most > 1
      ? [
          {
            title: 'counts anew after a success',
            assertions: [...afterFailures(most - 1), ...forgetting, checked('a', 0)],
          },
        ]
      : []),
  ];
  const summary = [`Keeps the rule "${commentText(naming.title)}" for each key, in memory.`];
  return { constants: constants.lines, summary, declaration, tests };
}

/** `100 per hour per user` */
function rateIn(written: string): { most: number; window: { ms: number; unit: Unit }; holder: string | undefined } {
  const [amount = '', ...parts] = written.replace(/\.$/, '').split(/ ?\/ ?|,? (?:per|every|in|within) /);
  const [most, window] = [countIn(amount), parts.map(durationIn).find(Boolean)];
  const [holder, another] = parts.filter((part) => !durationIn(part));
  const isHolder =
    holder === undefined || (/^\p{L}+(?: (?:address|key|id))?$/iu.test(holder) && !QUALIFIER.test(holder));
  const isLeftOver = another !== undefined || parts.length > (holder ? 2 : 1) || /^(?:month|year)/i.test(holder ?? '');
  if (!most || !window || !isHolder || isLeftOver)
    refuse(`has the limit "${shorten(written)}"; write it as "100 per hour per user", or add a "Lockout duration:"`);
  return { most, window, holder };
}

function ratePiece(naming: Naming, fields: readonly RuleField[]): Piece {
  refuseOthers(fields, [LIMIT_FIELD, ERROR_FIELD], 'a rate limit');
  const { most, window, holder } = rateIn(soleValue(fields, LIMIT_FIELD) ?? '');
  const constants = new Constants(naming);
  const [limit, duration] = [constants.of('MAX', most), constants.of('WINDOW_MS', window.ms)];
  const message = waitingMessage(fields, constants, window.unit, 'Too many requests.');
  const declaration = `export class ${naming.name} {
  private readonly times = new Map<string, number[]>();

  /** Counts a request. Over the limit, it counts nothing and returns the error message. */
  request(key: string, now: Date): string | undefined {
    const time = now.getTime();
    const recent = (this.times.get(key) ?? []).filter((each) => !(time - each >= ${duration}));
    if (recent.length >= ${limit}) {
      return ${message.code(`(recent[0] ?? time) + ${duration} - time`)};
    }
    recent.push(time);
    this.times.set(key, recent);
    return undefined;
  }
}`;
  const requested = (key: string, ms: number, error?: string): string =>
    `expect(limiter.request('${key}', ${timeAt(ms)})).${error ? `toBe(${error})` : 'toBeUndefined()'};`;
  const filled = [
    `const limiter = new ${naming.name}();`,
    `for (let done = 0; done < ${most}; done++) ${requested('a', 0)}`,
  ];
  const tests = [
    {
      title: 'refuses one key past the limit',
      assertions: [...filled, requested('a', 0, message.after(window.ms)), requested('b', 0)],
    },
    {
      title: 'takes requests again when the window has passed, and not before',
      assertions: [...filled, requested('a', window.ms - 1, message.after(1)), requested('a', window.ms)],
    },
  ];
  const summary = [
    `Keeps the rule "${commentText(naming.title)}" in memory, over a sliding window.`,
    holder ? `The key names the ${commentText(holder)}.` : 'For one limit over all, pass one key.',
  ];
  return { constants: constants.lines, summary, declaration, tests };
}

export const lockout: RuleKind = {
  affixes: ['', 'Tracker'],
  saidByName: /logic|rule|track(?:er|ing)/,
  hasConstants: true,
  make: lockoutPiece,
};
export const rateLimit: RuleKind = {
  affixes: ['', 'Limiter'],
  saidByName: /rule|limit(?:s|er|ing)?/,
  hasConstants: true,
  make: ratePiece,
};
