// Small projects in temporary folders, and ways to run trace-lint on them.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { main } from '../../src/cli/main.js';
import { lint } from '../../src/index.js';

export const REPOSITORY = path.resolve(import.meta.dirname, '../..');
export const BIN = path.join(REPOSITORY, 'dist/cli.cjs');

export function temporaryFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'trace-lint-')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export class TestProject {
  dir = temporaryFolder();
  /** What the user will type when asked. */
  answers = [];

  path(file) {
    return path.join(this.dir, file);
  }
  has(file) {
    return fs.existsSync(this.path(file));
  }
  read(file) {
    return fs.readFileSync(this.path(file), 'utf8');
  }
  write(file, content) {
    fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
    fs.writeFileSync(this.path(file), content);
    return this;
  }
  add(files) {
    for (const [file, content] of Object.entries(files)) this.write(file, content);
    return this;
  }
  append(file, text) {
    return this.write(file, this.read(file) + text);
  }
  edit(file, from, to) {
    expect(this.read(file)).toContain(from);
    return this.write(
      file,
      this.read(file).replace(from, () => to),
    );
  }
  remove(file) {
    fs.rmSync(this.path(file), { recursive: true });
    return this;
  }
  config(value) {
    return this.write('trace-lint.config.json', JSON.stringify(value));
  }
  git(...args) {
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
    return execFileSync('git', [...identity, ...args], { cwd: this.dir, encoding: 'utf8', stdio: 'pipe' });
  }
  commit() {
    this.git('init', '-q');
    this.git('add', '-A');
    this.git('commit', '-qm', 'commit');
    return this;
  }

  /** Every file's bytes, to show that nothing, or only something, changed. */
  contents() {
    const entries = fs
      .readdirSync(this.dir, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile());
    const files = entries.map((entry) =>
      path.relative(this.dir, path.join(entry.parentPath, entry.name)).replaceAll(path.sep, '/'),
    );
    return Object.fromEntries(
      files
        .filter((file) => !file.startsWith('.git/'))
        .map((file) => [file, fs.readFileSync(this.path(file), 'latin1')]),
    );
  }

  lint(options = {}) {
    return lint({ cwd: this.dir, ...options });
  }
  /** Each finding as `rule file-name:line`, leaving out the rules that a pattern matches. */
  problems(except = /^$/, options = {}) {
    const { findings } = this.lint(options);
    return findings
      .filter(({ rule }) => !except.test(rule))
      .map(({ rule, file, line }) => `${rule} ${path.basename(file)}:${line}`);
  }
  of(rule, options = {}) {
    return this.lint(options).findings.filter((finding) => finding.rule === rule);
  }
  async run(...args) {
    const io = { out: '', err: '' };
    const code = await main(args, {
      cwd: this.dir,
      out: (text) => (io.out += text),
      err: (text) => (io.err += text),
      colour: false,
      interactive: false,
      ask: () => Promise.resolve(this.answers.shift()),
    });
    return { code, ...io };
  }
  async json(...args) {
    const { code, out, err } = await this.run(...args, '--format', 'json');
    expect(code, err).toBeLessThan(2);
    return JSON.parse(out);
  }
}

export const project = (files = {}) => new TestProject().add(files);

export function fixture(name) {
  const copy = project();
  fs.cpSync(path.join(REPOSITORY, 'fixtures', name), copy.dir, { recursive: true });
  return copy;
}

/** For `problems`: all but the two coverage rules. */
export const COVERAGE = /^not-/;
