import { Socket } from 'node:net';

/** The sockets of a pool. A pool can end its idle connections only, and only by asking the server. */
export class DatabaseSockets {
  readonly #open = new Set<Socket>();

  /** For pg's `stream` option. */
  readonly create = (): Socket => {
    const socket = new Socket().once('close', () => this.#open.delete(socket));
    this.#open.add(socket);
    return socket;
  };

  destroyAll(): void {
    for (const socket of this.#open) socket.destroy();
  }
}
