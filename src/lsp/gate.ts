// Lets through the messages that are well formed and come at their time. The library would serve any at any time.
import { ErrorCodes, Message, type NotificationMessage, type ResponseMessage } from 'vscode-languageserver';
import { isRecord } from '../model/collections.js';
import { faultInParams } from './params.js';

type RequestId = ResponseMessage['id'];

/** `id` is `null` where the request's cannot be told, and absent for a notification, which takes no answer. */
export type Refuse = (id: RequestId | undefined, code: number, cause: string) => void;

function idOf(value: unknown): RequestId {
  const id = isRecord(value) ? value.id : undefined;
  return typeof id === 'string' || typeof id === 'number' ? id : null;
}

export class Gate {
  #stage: 'new' | 'serving' | 'shut down' = 'new';
  readonly #refuse: Refuse;

  constructor(refuse: Refuse) {
    this.#refuse = refuse;
  }

  get isShutDown(): boolean {
    return this.#stage === 'shut down';
  }

  /** Nothing, for a message that is refused. */
  admit(body: Buffer | undefined): Message | undefined {
    if (!body) return void this.#refuse(null, ErrorCodes.ParseError, 'A header has no valid Content-Length.');
    let message: Message;
    try {
      message = JSON.parse(body.toString()) as Message;
    } catch {
      return void this.#refuse(null, ErrorCodes.ParseError, 'The message is not JSON.');
    }
    if (isRecord(message) && message.jsonrpc === '2.0') {
      if (Message.isRequest(message)) return this.#admitCall(message, message.id);
      if (Message.isNotification(message)) return this.#admitCall(message, undefined);
      if (Message.isResponse(message)) return message;
    }
    return void this.#refuse(idOf(message), ErrorCodes.InvalidRequest, 'The message is not one of JSON-RPC 2.0.');
  }

  #admitCall(call: NotificationMessage, id: RequestId | undefined): Message | undefined {
    const refusal = this.#refusalOf(call);
    if (refusal) return void this.#refuse(id, ...refusal);
    if (id !== undefined && call.method === 'initialize') this.#stage = 'serving';
    if (id !== undefined && call.method === 'shutdown') this.#stage = 'shut down';
    return call;
  }

  #refusalOf({ method, params }: NotificationMessage): [code: number, cause: string] | undefined {
    if (method === 'exit') return undefined;
    if (this.#stage === 'shut down') return [ErrorCodes.InvalidRequest, `${method} came after shutdown.`];
    if (this.#stage === 'new' && method !== 'initialize')
      return [ErrorCodes.ServerNotInitialized, `${method} came before initialize.`];
    if (this.#stage === 'serving' && method === 'initialize')
      return [ErrorCodes.InvalidRequest, 'initialize came twice.'];
    const fault = faultInParams(method, params);
    return fault === undefined ? undefined : [ErrorCodes.InvalidParams, fault];
  }
}
