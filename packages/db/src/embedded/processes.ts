import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

/** PostgreSQL refuses to run as root, so under root it runs as `nobody`. */
export const databaseUser = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

export interface RunningProcess {
  name: string;
  /** Tells this process from a later one that is given the same id. */
  startedAt: string;
}

/** Null when the process has ended, also when nobody has reaped it yet. */
export function runningProcess(pid: number): RunningProcess | null {
  if (!Number.isInteger(pid) || pid <= 0) return null;
  return process.platform === 'linux' ? fromProc(pid) : fromPs(pid);
}

function fromProc(pid: number): RunningProcess | null {
  const [, name, rest] = /\((.*)\) (.*)/s.exec(readIfPresent(`/proc/${pid}/stat`) ?? '') ?? [];
  const fields = rest?.split(' ') ?? [];
  return name === undefined || fields[0] === 'Z' ? null : { name, startedAt: fields[19] ?? '' };
}

function fromPs(pid: number): RunningProcess | null {
  const { stdout } = spawnSync('ps', ['-o', 'state=,lstart=,comm=', '-p', String(pid)], {
    encoding: 'utf8',
    env: { PATH: process.env.PATH, TZ: 'UTC' },
  });
  const [, startedAt, command] = /^\s*[^Z\s]\S*\s+(.{24})\s+(.*)/.exec(stdout) ?? [];
  return startedAt && command ? { name: path.basename(command), startedAt } : null;
}

export function readIfPresent(file: string): string | null {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch (error) {
    if (['ENOENT', 'ESRCH'].includes((error as NodeJS.ErrnoException).code ?? '')) return null;
    throw error;
  }
}
