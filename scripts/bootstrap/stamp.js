import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { toolchain } from './step.js';

/** @param {string} file */
const read = (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '');

/** @param {number} pid */
function isAlive(pid) {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Several `npm start` may begin at once in one checkout; one of them installs and builds. */
async function lock() {
  const file = path.join(toolchain, 'lock');
  fs.mkdirSync(toolchain, { recursive: true });
  for (;;) {
    try {
      fs.writeFileSync(file, String(process.pid), { flag: 'wx' });
      return () => fs.rmSync(file, { force: true });
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'EEXIST') throw error;
    }
    await sleep(200);
    if (!isAlive(Number(read(file)))) fs.rmSync(file, { force: true });
  }
}

/**
 * Does `work` unless the stamp file shows that it was done for the same fingerprint.
 * @param {string} stamp
 * @param {string} fingerprint
 * @param {() => Promise<void>} work
 */
export async function unlessDone(stamp, fingerprint, work) {
  if (read(stamp) === fingerprint) return;
  const unlock = await lock();
  process.once('exit', unlock);
  if (read(stamp) !== fingerprint) {
    await work();
    fs.writeFileSync(stamp, fingerprint);
  }
  process.off('exit', unlock);
  unlock();
}
