// Messages over two streams. The SDK's transport drops a faulty line in silence, and stops at a long one.
import type { Readable, Writable } from 'node:stream';
import type { Transport } from '@modelcontextprotocol/sdk/shared/transport.js';
import { type Line, readLines } from './lines.js';
import { messageIn, MOST_MESSAGE_BYTES, Refusal } from './refusals.js';

export class LineTransport implements Transport {
  onmessage: Transport['onmessage'];
  onerror: Transport['onerror'];
  onclose: Transport['onclose'];
  readonly #input: Readable;
  readonly #output: Writable;

  constructor(input: Readable, output: Writable) {
    this.#input = input;
    this.#output = output;
  }

  start(): Promise<void> {
    readLines(this.#input, MOST_MESSAGE_BYTES, (line) => this.#receive(line));
    this.#input.on('error', (error) => this.onerror?.(error));
    return Promise.resolve();
  }

  send(message: object): Promise<void> {
    return new Promise((resolve) => this.#output.write(`${JSON.stringify(message)}\n`, () => resolve()));
  }

  close(): Promise<void> {
    this.#input.destroy();
    this.onclose?.();
    return Promise.resolve();
  }

  #receive(line: Line): void {
    if (typeof line === 'string' && line.trim() === '') return;
    const message = messageIn(line);
    if (!(message instanceof Refusal)) return this.onmessage?.(message);
    const { id, error } = message;
    void this.send({ jsonrpc: '2.0', id, error });
    this.onerror?.(new Error(`A message was refused. ${error.message}`));
  }
}
