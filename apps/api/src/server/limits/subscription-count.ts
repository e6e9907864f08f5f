import type { GraphQLError } from 'graphql';
import { overLimit } from './over-limit.ts';

export const MAX_PER_SOCKET = 250;

/** Counts the open operations of each key or person in this process. An idle socket counts as one. */
export class SubscriptionCount {
  readonly #byActor = new Map<string, number>();
  readonly #bySocket = new Map<object, number>();

  constructor(private readonly maxPerActor: number) {}

  /** Records that `socket` has this many operations, unless that passes a limit. */
  claim(actorId: string, socket: object, operations: number): GraphQLError | null {
    if (operations > MAX_PER_SOCKET) {
      return overLimit('subscriptions', `A connection may have ${MAX_PER_SOCKET} subscriptions at most.`);
    }
    const share = Math.max(operations, 1);
    const total = (this.#byActor.get(actorId) ?? 0) - (this.#bySocket.get(socket) ?? 0) + share;
    if (total > this.maxPerActor) {
      return overLimit('subscriptions', `A key may have ${this.maxPerActor} subscriptions at most.`);
    }
    this.#byActor.set(actorId, total);
    this.#bySocket.set(socket, share);
    return null;
  }

  /** Lowers the socket's count. Does nothing once it is closed. */
  settle(actorId: string, socket: object, operations: number): void {
    if (operations < (this.#bySocket.get(socket) ?? 0)) this.claim(actorId, socket, operations);
  }

  close(actorId: string, socket: object): void {
    const left = (this.#byActor.get(actorId) ?? 0) - (this.#bySocket.get(socket) ?? 0);
    this.#bySocket.delete(socket);
    if (left > 0) this.#byActor.set(actorId, left);
    else this.#byActor.delete(actorId);
  }
}
