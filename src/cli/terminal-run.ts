import type { ProcessAids } from '../engine/read-pool.js';
import { causeOf, errorCode } from '../model/errors.js';
import { main } from './main.js';
import { asking } from './terminal-input.js';

/** Runs the command line on this process's arguments and streams. */
export async function runInTerminal(aids: ProcessAids): Promise<void> {
  const { stdout, stderr, env } = process;
  // A reader that has seen enough, such as `head`, closes the pipe. That is no failure.
  stdout.on('error', (error) => {
    if (errorCode(error) === 'EPIPE') return;
    stderr.write(`trace-lint: could not write the output: ${causeOf(error)}.\n`);
    process.exit(2);
  });
  stderr.on('error', () => undefined);

  const forced = env.FORCE_COLOR !== undefined && env.FORCE_COLOR !== '0';
  process.exitCode = await main(process.argv.slice(2), {
    cwd: process.cwd(),
    out: (text) => stdout.write(text),
    err: (text) => stderr.write(text),
    colour: !env.NO_COLOR && (forced || (stdout.isTTY && env.TERM !== 'dumb')),
    aids,
    ask: asking(),
    interactive: stderr.isTTY && env.TERM !== 'dumb',
  });
  // A long output must drain first. Waiting on until Node has taken its heap apart would add a thirtieth to a check.
  stdout.write('', () => stderr.write('', () => setImmediate(() => process.exit())));
}
