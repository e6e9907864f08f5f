import { setFlagsFromString } from 'node:v8';

const FLAG = '--max-semi-space-size';
const MEGABYTES = 16;

/**
 * On a large machine V8 gives a busy process 128 MB for fresh garbage, where a quarter of that is as fast. Only a
 * flag at start changes it, so the process replaces itself, keeping its id. A size in NODE_OPTIONS is left alone.
 */
export function restartWithSmallYoungHeap(script: string): void {
  const flag = `${FLAG}=${MEGABYTES}`;
  // The flag would otherwise override the limits of each worker thread.
  if (process.execArgv.includes(flag)) return setFlagsFromString(`${FLAG}=0`);
  const given = [...process.execArgv, process.env.NODE_OPTIONS].join().replaceAll('_', '-');
  // A channel to a supervisor would not survive.
  if (given.includes(FLAG) || process.channel) return;
  process.execve?.(
    process.execPath,
    [process.execPath, ...process.execArgv, flag, script, ...process.argv.slice(2)],
    process.env,
  );
}
