// A connection over two streams, which says what it refuses, and ends only when all its answers are out.
import type { Readable, Writable } from 'node:stream';
import {
  AbstractMessageReader,
  type Connection,
  createConnection,
  type DataCallback,
  Disposable,
  ErrorCodes,
  ExitNotification,
  type Message,
  type NotificationMessage,
  type ResponseMessage,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { readFrames } from './frames.js';
import { Gate } from './gate.js';

const EXIT: NotificationMessage = { jsonrpc: '2.0', method: ExitNotification.method };

class GatedReader extends AbstractMessageReader {
  readonly #input: Readable;
  readonly #gate: Gate;

  constructor(input: Readable, gate: Gate) {
    super();
    this.#input = input;
    this.#gate = gate;
  }

  listen(deliver: DataCallback): Disposable {
    readFrames(this.#input, (body) => {
      const message = this.#gate.admit(body);
      if (message) deliver(message);
    });
    // As a message, the input's end waits its turn behind the requests that came before it.
    for (const event of ['end', 'error']) this.#input.on(event, () => deliver(EXIT));
    return Disposable.create(() => this.#input.destroy());
  }
}

class Writer extends StreamMessageWriter {
  /** Messages go out in order, so this waits for them all. */
  written: Promise<void> = Promise.resolve();

  override write(message: Message): Promise<void> {
    // A write fails when the editor is gone, and then the input ends too.
    this.written = super.write(message).catch(() => undefined);
    return this.written;
  }
}

export interface Connected {
  connection: Connection;
  /** The protocol's exit code: 0 only after a shutdown. */
  ended: Promise<0 | 1>;
}

export function connect(input: Readable, output: Writable, log: (text: string) => void): Connected {
  const writer = new Writer(output);
  const gate = new Gate((id, code, cause) => {
    log(`A message was refused. ${cause}`);
    if (id !== undefined) {
      const response: ResponseMessage = { jsonrpc: '2.0', id, error: { code, message: cause } };
      void writer.write(response);
    } else if (code === ErrorCodes.InvalidParams) {
      // The editor believes that it was heard, so its text and ours may now differ.
      connection.console.error(`A notification was refused. ${cause}`);
    }
  });
  const connection = createConnection(new GatedReader(input, gate), writer);
  const ended = new Promise<0 | 1>((resolve) => {
    connection.onNotification(ExitNotification.type, async () => {
      await writer.written;
      resolve(gate.isShutDown ? 0 : 1);
    });
  });
  return { connection, ended };
}
