import { spawn, type ChildProcess } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';

const RESTART_DELAY_MS = 250;

/** Stops the server if this process dies, even by kill -9: that closes the pipe the shell is reading. */
function guard(server: ChildProcess): void {
  const watchdog = spawn('/bin/sh', ['-c', 'read -r _ || kill -INT "$0"', String(server.pid)], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  watchdog.stdin.on('error', () => undefined);
  server.once('exit', () => watchdog.stdin.end('\n'));
}

export interface Supervisor {
  /** How many times the server has ended without being asked to. */
  exits(): number;
  stop(): Promise<void>;
}

/** Keeps a PostgreSQL server running for as long as this process lives. */
export function supervise(launch: () => ChildProcess): Supervisor {
  const stopping = new AbortController();
  let server = launch();
  let exits = 0;

  async function keepAlive(): Promise<void> {
    for (;;) {
      if (server.pid !== undefined) guard(server);
      await new Promise((resolve) => server.once('exit', resolve).once('error', resolve));
      if (!(await relaunch())) return;
    }
  }

  async function relaunch(): Promise<boolean> {
    while (await sleep(RESTART_DELAY_MS, true, { signal: stopping.signal }).catch(() => false)) {
      exits++;
      try {
        server = launch();
        return true;
      } catch {
        // A full disk or a process limit may pass; requests report the outage meanwhile.
      }
    }
    return false;
  }

  const ended = keepAlive();
  return {
    exits: () => exits,
    stop() {
      stopping.abort();
      server.kill('SIGINT');
      return ended;
    },
  };
}
