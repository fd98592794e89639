import type { APIMethodInfo, BatchRequestsResponse } from '@typescript/native/proto';
import type * as Api from '@typescript/native/sync';

import type { Connection } from './connection';

export type Method = keyof APIMethodInfo;
export type ResultOf<Name extends Method> = APIMethodInfo[Name]['result'];
type ParamsOf<Name extends Method> = Omit<APIMethodInfo[Name]['params'], 'project' | 'snapshot'>;

/** Keeps each response well below the size at which the compiler would split it into pages. */
const MAX_BATCH_SIZE = 20_000;

export interface Request {
  readonly method: Method;
  /** The members of its JSON parameters, each after a comma, without the snapshot and the project. */
  params(): string;
  receive(result: unknown): void;
  /**
   * A guess that fails must not fail the run, so it is for the request to say what follows. It gets
   * no `Error` to keep, whose stack would keep the linted file in memory.
   */
  fail(reason: string): void;
}

/** The requests about one program that wait to travel together. */
export class Outbox {
  /** The parameters that every request has. */
  readonly scope: { readonly snapshot: number; readonly project: number };
  readonly #connection: Connection;
  readonly #scope: string;
  readonly #waiting: Request[] = [];

  constructor(connection: Connection, snapshot: Api.Snapshot, project: Api.Project) {
    const { handle } = project as Api.Project & { handle: number };
    this.scope = { snapshot: snapshot.id, project: handle };
    this.#connection = connection;
    this.#scope = JSON.stringify(this.scope).slice(0, -1);
  }

  add(request: Request): void {
    this.#waiting.push(request);
  }

  /** Takes back what has not left yet. */
  clear(): void {
    for (const request of this.#waiting.splice(0)) request.fail('The request was never sent.');
  }

  /** Takes in the answers that are ready and sends what waits, unless that means waiting. */
  advance(): void {
    if (this.#connection.isBusy()) return;
    this.#connection.collect();
    this.#post();
  }

  /** Waits for what has left. */
  collect(): void {
    this.#connection.collect();
  }

  /** Sends what waits, and waits for the answers. What those call for stays for the next trip. */
  flush(): void {
    this.#connection.collect();
    for (let left = this.#waiting.length; left > 0; left -= MAX_BATCH_SIZE) {
      this.#post();
      this.#connection.collect();
    }
  }

  /** Asks at once, and takes along what waits. */
  ask<Name extends Method>(method: Name, params?: ParamsOf<Name>): ResultOf<Name> {
    return this.askWith(method, membersOf(params ?? {}));
  }

  askWith<Name extends Method>(method: Name, members: string): ResultOf<Name> {
    return this.#askAll(method, [members])[0];
  }

  askEach<Name extends Method>(method: Name, list: readonly ParamsOf<Name>[]): ResultOf<Name>[] {
    return list.length === 0 ? [] : this.#askAll(method, list.map(membersOf));
  }

  #askAll<Name extends Method>(method: Name, list: readonly string[]): ResultOf<Name>[] {
    const results: unknown[] = [];
    let failure: string | undefined;
    for (const members of list) {
      this.add({
        method,
        params: () => members,
        receive: (result) => results.push(result),
        fail: (reason) => (failure = reason),
      });
    }
    this.flush();
    if (failure !== undefined) throw new Error(failure);
    return results;
  }

  #post(): void {
    if (this.#waiting.length === 0) return;
    const requests = this.#waiting.splice(0, MAX_BATCH_SIZE);
    let list = '';
    for (const request of requests) {
      list += `${list && ','}{"method":"${request.method}","params":${this.#scope}${request.params()}}}`;
    }
    this.#connection.post('batchRequests', `{"requests":[${list}]}`, (response) => {
      deliver(requests, response);
    });
  }
}

function membersOf(params: object): string {
  const members = JSON.stringify(params).slice(1, -1);
  return members && `,${members}`;
}

function deliver(requests: readonly Request[], response: Buffer | Error): void {
  if (!Buffer.isBuffer(response)) {
    for (const request of requests) request.fail(response.message);
    return;
  }
  const { responses } = JSON.parse(response.toString()) as BatchRequestsResponse;
  requests.forEach((request, index) => {
    const { result, error } = responses[index] ?? { error: 'The response was too large.' };
    if (error === undefined) request.receive(result);
    else request.fail(error);
  });
}
