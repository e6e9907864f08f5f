import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { clientFor, TEST_ENV } from '@rungs/api/testing/client';
import { installRoot } from '@rungs/db';
import { vi } from 'vitest';

export const PATIENTLY = { timeout: 90_000, interval: 100 };

/** The built command of this checkout. */
export const RUNGS = [process.execPath, path.join(installRoot(), 'bin/rungs.js')];

const OURS =
  /^(RUNGS_|DATABASE_URL$|PORT$|HOST$|INIT_CWD$|FORCE_COLOR$|NODE_(ENV|PATH|OPTIONS)$|TURBO_|VITEST|p?npm_(?!config_(registry|cache$|cafile|.*proxy)))/;

/** What a user's shell would pass on: no settings of Rungs, and nothing that the test tools added. */
const shellEnv = () => Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name)));

export function launch(
  [program, ...args]: string[],
  { input, ...options }: SpawnOptions & { input?: string } = {},
) {
  const child = spawn(program!, args, { ...options, env: { ...shellEnv(), ...options.env } });
  const output = { stdout: '', stderr: '' };
  child.stdout!.on('data', (text) => (output.stdout += text));
  child.stderr!.on('data', (text) => (output.stderr += text));
  child.stdin!.on('error', () => undefined).end(input);
  const ended = once(child, 'close').then(([code]) => ({ code: code as number | null, ...output }));
  return { child, output, ended };
}

export const run = (...call: Parameters<typeof launch>) => launch(...call).ended;

/** The standard output of a command that has to succeed. */
export async function succeed(...call: Parameters<typeof launch>) {
  const { code, stdout, stderr } = await run(...call);
  if (code !== 0) throw new Error(`${call[0].join(' ')} exited with ${code}:\n${stdout}${stderr}`);
  return stdout;
}

/** Starts `serve` or `worker`, and waits until it says that it runs. */
export async function startService(command: string[], options: SpawnOptions = {}) {
  const { child, output, ended } = launch(command, { ...options, env: { ...TEST_ENV, ...options.env } });
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), ended);
  try {
    await vi.waitUntil(() => output.stdout.includes('is running') || child.exitCode !== null, PATIENTLY);
  } finally {
    if (!output.stdout.includes('is running')) await stop('SIGKILL');
  }
  if (child.exitCode !== null) throw new Error(`${command.join(' ')} did not start:\n${output.stderr}`);
  const url = /http:\S+/.exec(output.stdout)?.[0] ?? '';
  return {
    ...clientFor(url),
    child,
    output,
    ended,
    stop,
    [Symbol.asyncDispose]: () => stop().then(() => undefined),
  };
}
