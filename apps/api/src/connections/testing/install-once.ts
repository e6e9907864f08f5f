import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { installRoot } from '@rungs/db';

export const runIn = (cwd: string, program: string, ...args: string[]) =>
  promisify(execFile)(program, args, { cwd });

/** A folder that `fill` has filled, now or in an earlier run. It appears whole or not at all. */
export async function installOnce(name: string, fill: (folder: string) => Promise<unknown>): Promise<string> {
  const folder = path.join(installRoot(), '.toolchain/test-shops', name);
  if (fs.existsSync(folder)) return folder;
  fs.mkdirSync(path.dirname(folder), { recursive: true });
  const draft = fs.mkdtempSync(`${folder}.`);
  try {
    await fill(draft);
    // Another test file may have finished first.
    if (!fs.existsSync(folder)) fs.renameSync(draft, folder);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}
