import { fork } from 'node:child_process';
import { once } from 'node:events';
import { clientFor, TEST_ENV } from './client.ts';

/** A real server in a process of its own, for tests that kill it and for benches. */
export async function spawnServer(env: Record<string, string>, duties = ['serve', 'work']) {
  const child = fork(new URL('./process-main.ts', import.meta.url), duties, {
    cwd: new URL('../..', import.meta.url),
    execArgv: ['--conditions=rungs-source', '--import=tsx'],
    env: { ...process.env, ...TEST_ENV, ...env },
  });
  const exited = once(child, 'exit');
  const failed = exited.then(([code]) => Promise.reject(new Error(`The server exited with ${code}.`)));
  const [{ url }] = await Promise.race([once(child, 'message'), failed]);
  return {
    ...clientFor(url),
    pid: child.pid!,
    async setClock(time: number) {
      child.send(time);
      await once(child, 'message');
    },
    async kill(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      await exited;
    },
  };
}

export type SpawnedServer = Awaited<ReturnType<typeof spawnServer>>;
