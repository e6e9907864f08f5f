import fs from 'node:fs';
import path from 'node:path';
import { DatabaseSetupError } from '../errors.ts';
import { readIfPresent, runningProcess } from './processes.ts';

const lockFile = (dataDir: string): string => path.join(dataDir, 'rungs.lock');

/** A copied folder carries its lock along; the inode tells the copy from the original. */
function claimOf(pid: number, dataDir: string): string | null {
  const running = runningProcess(pid);
  return running && `${pid} ${running.startedAt} ${fs.statSync(dataDir).ino}`;
}

/** The live process that holds the folder, and the port of its database. */
export function folderHolder(dataDir: string): { pid: number; port: number } | null {
  const [claim = '', port] = readIfPresent(lockFile(dataDir))?.split('\n') ?? [];
  const pid = Number(claim.split(' ')[0]);
  return claim === claimOf(pid, dataDir) ? { pid, port: Number(port) } : null;
}

/** Claims the folder and returns the function that releases it. The claim of a dead process is void. */
export function lockFolder(dataDir: string, port: number): () => void {
  const file = lockFile(dataDir);
  for (;;) {
    try {
      fs.writeFileSync(file, `${claimOf(process.pid, dataDir) ?? ''}\n${port}\n`, { flag: 'wx' });
      return () => fs.rmSync(file, { force: true });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
    const holder = folderHolder(dataDir);
    if (holder) {
      throw new DatabaseSetupError(
        `The data folder ${dataDir} is in use by another Rungs (process ${holder.pid}). Stop it, or set RUNGS_DATA_DIR to another folder.`,
      );
    }
    fs.rmSync(file, { force: true });
  }
}
