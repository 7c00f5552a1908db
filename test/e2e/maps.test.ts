import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { BIN, fixture } from '../helpers/project.js';

const SERVER = `import express from 'express';
import { router } from './generated/handlers.js';
import { SeatsInMemory } from './generated/repository.js';

const seats = new SeatsInMemory();
const app = express();
app.use((_, response, next) => {
  response.locals.seats = seats;
  next();
});
const server = app.use(router).listen(0, '127.0.0.1', () => console.log(JSON.stringify(server.address())));
`;

test('an operation, a handler and a repository pass the strict compiler, and answer a request', async () => {
  const p = fixture('ferry').add({ 'package.json': '{ "type": "module" }', 'src/server.ts': SERVER });
  const sh = (command) => execSync(command, { cwd: p.dir, stdio: 'pipe' });
  sh('npm install --no-audit --no-fund express@5 @types/express@5 @types/node@20 typescript@5');
  sh(`"${process.execPath}" "${BIN}" generate maps --out src/generated`);
  sh('npx tsc');
  expect(p.problems(/^not-validated/)).toEqual([]);

  const server = spawn(process.execPath, ['dist/server.js'], { cwd: p.dir, stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => void server.kill());
  const { port } = JSON.parse((await once(server.stdout, 'data'))[0]);
  const book = () => fetch(`http://127.0.0.1:${port}/seats/7/guest`, { method: 'PUT' });
  const [first, second] = [await book(), await book()];
  expect([first.status, await first.json(), second.status]).toEqual([201, { row: 7, name: 'guest' }, 409]);
});
