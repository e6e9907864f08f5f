import { fork } from 'node:child_process';
import { hash, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { freePort } from '@rungs/db/testing';
import { installOnce, runIn } from '../install-once.ts';

const FILES = ['package.json', 'package-lock.json'];

/** Vendure is under the GPL, so it stays out of the workspace: installed apart, and run as a process of its own. */
function installVendure(): Promise<string> {
  const contents = FILES.map((file) => fs.readFileSync(path.join(import.meta.dirname, file), 'utf8'));
  return installOnce(`vendure-${hash('sha256', contents.join()).slice(0, 8)}`, (folder) => {
    FILES.forEach((file, index) => fs.writeFileSync(path.join(folder, file), contents[index]!));
    return runIn(
      folder,
      'npm',
      'ci',
      '--prefix',
      folder,
      '--ignore-scripts',
      '--prefer-offline',
      '--no-audit',
      '--loglevel=error',
    );
  });
}

/** Vendure checks an API key with bcrypt at every request. `quickKeys` spares tests that, and changes nothing else. */
export async function startVendure({ quickKeys = false } = {}) {
  const cwd = await installVendure();
  fs.copyFileSync(path.join(import.meta.dirname, 'server.js'), path.join(cwd, 'server.js'));
  const [port, password] = [await freePort(), randomUUID()];
  const env = {
    PORT: String(port),
    SUPERADMIN_PASSWORD: password,
    QUICK_KEYS: quickKeys ? 'true' : '',
    VENDURE_DISABLE_TELEMETRY: 'true',
  };
  const child = fork('server.js', { cwd, env, execArgv: [], stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
  const exited = once(child, 'exit');
  await Promise.race([
    once(child, 'message'),
    exited.then(() => Promise.reject(new Error('Vendure did not start.'))),
  ]);
  return {
    url: `http://127.0.0.1:${port}`,
    password,
    stop: async () => void (child.kill('SIGKILL'), await exited),
  };
}
