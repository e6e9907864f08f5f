import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';

const FLAG = '--max-semi-space-size';
const MEGABYTES = 16;

/**
 * On a large machine V8 gives a busy process 128 MB for fresh garbage, and glibc lets each thread keep what it has
 * freed. Both can be limited only at start, so the process replaces itself, keeping its id. Given limits stand.
 */
export function restartLean(script: string): void {
  const { execPath, execArgv, argv, env } = process;
  const flag = `${FLAG}=${MEGABYTES}`;
  // After the restart, the flag would override the limits of each worker thread.
  if (execArgv.includes(flag)) setFlagsFromString(`${FLAG}=0`);
  const given = [...execArgv, env.NODE_OPTIONS].join().replaceAll('_', '-');
  // A channel to a supervisor would not survive.
  if (given.includes(FLAG) || process.channel) return;
  const arenas = { MALLOC_ARENA_MAX: String(availableParallelism()) };
  process.execve?.(execPath, [execPath, ...execArgv, flag, script, ...argv.slice(2)], { ...arenas, ...env });
}
