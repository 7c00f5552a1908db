// Runs the command line's bundles, and keeps what V8 compiles of them, since compiling takes a third of a short run.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';
import { replaceIfAble } from './replace-file.js';

const CHECKSUM_BYTES = 4;

type ModuleBody = (exports: unknown, require: unknown, module: { exports: unknown }, filename: string) => void;

/** V8 trusts what it is given: it would run the code of an older source, and crash on damaged code. */
const checksum = (source: Buffer, code: Buffer): number => crc32(code, crc32(source));

function keptCode(file: string, source: Buffer): Buffer | undefined {
  try {
    const bytes = readFileSync(file);
    const code = bytes.subarray(CHECKSUM_BYTES);
    return bytes.readUInt32LE() === checksum(source, code) ? code : undefined;
  } catch {
    return undefined;
  }
}

export class Bundles {
  readonly #folder: string;
  readonly #files: readonly string[];
  readonly #keeps = process.env.NODE_DISABLE_COMPILE_CACHE === undefined;
  readonly #loaded = new Map<string, unknown>();
  readonly #compiledAnew: { file: string; source: Buffer; script: Script }[] = [];

  constructor(folder: string) {
    this.#folder = folder;
    this.#files = readdirSync(folder);
  }

  /** The exports of a bundle. What it requires comes from the other bundles, or else from the installed packages. */
  load(name: string): unknown {
    if (this.#loaded.has(name)) return this.#loaded.get(name);
    const filename = path.join(this.#folder, `${name}.cjs`);
    const installed = createRequire(filename);
    const require = (other: string): unknown =>
      other !== name && this.#files.includes(`${other}.cjs`) ? this.load(other) : installed(other);
    const module = { exports: {} };
    this.#compile(name, filename)(
      module.exports,
      Object.assign(require, { resolve: installed.resolve }),
      module,
      filename,
    );
    this.#loaded.set(name, module.exports);
    return module.exports;
  }

  /** V8 compiles a function when it is first called, so this belongs at the end of a typical run. */
  keepCompiledCode(): void {
    for (const { file, source, script } of this.#compiledAnew.splice(0)) {
      replaceIfAble(file, () => {
        const code = script.createCachedData();
        const header = Buffer.alloc(CHECKSUM_BYTES);
        header.writeUInt32LE(checksum(source, code));
        return Buffer.concat([header, code]);
      });
    }
  }

  #compile(name: string, filename: string): ModuleBody {
    // Beside the bundles, because whoever can write there can change the program anyway. A shared folder is not so.
    const file = path.join(this.#folder, 'compiled', `${name}-${process.version}-${process.arch}`);
    const source = readFileSync(filename);
    const cachedData = this.#keeps ? keptCode(file, source) : undefined;
    const wrapped = `(function (exports, require, module, __filename) {${source.toString()}\n})`;
    const script = new Script(wrapped, { filename, cachedData });
    if (this.#keeps && (!cachedData || script.cachedDataRejected)) this.#compiledAnew.push({ file, source, script });
    return script.runInThisContext() as ModuleBody;
  }
}
