import { spawnSync } from 'node:child_process';

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/**
 * Times whole processes, taking turns so that a busy moment costs each alike. A contender has `command`, and may have
 * `args`, `cwd`, `env`, `before` and `verify`. The first round warms the disk cache and is not counted.
 */
export function race(contenders, rounds) {
  const times = new Map(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (const [name, { command, args, cwd, env, before, verify }] of Object.entries(contenders)) {
      before?.(round);
      const started = performance.now();
      const result = spawnSync(command, args ?? [], { cwd, env, shell: !args, encoding: 'utf8', maxBuffer: Infinity });
      if (round > 0) times.get(name).push(performance.now() - started);
      if (result.error ?? result.status > 1)
        throw new Error(`${name} failed: ${result.error?.message ?? result.stderr}`);
      verify?.(result);
    }
  }
  return Object.fromEntries([...times].map(([name, each]) => [name, median(each)]));
}
