import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = path.resolve(fileURLToPath(import.meta.url), '../../..');
export const toolchain = path.join(root, '.toolchain');

const STOP_SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']);

// Settings of the npm command that started us, such as `npm install --global` or `npm pack --dry-run`.
const OUTER_NPM = /^npm_config_(global|location|prefix|local_prefix|loglevel|dry_run|json|omit|production)$/i;

/** @returns {NodeJS.ProcessEnv} the environment for tools: the workspace's own programs first, no telemetry */
export function toolEnv() {
  const bins = [root, toolchain].map((folder) => path.join(folder, 'node_modules/.bin'));
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_NPM.test(name))),
    PATH: [...bins, process.env.PATH].join(path.delimiter),
    CHECKPOINT_DISABLE: '1',
    DO_NOT_TRACK: '1',
    NEXT_TELEMETRY_DISABLED: '1',
    TURBO_TELEMETRY_DISABLED: '1',
    TURBO_NO_UPDATE_NOTIFIER: '1',
  };
}

/**
 * Runs a tool and resolves to its exit code. It gets a process group of its own, so that a signal
 * to this process stops all that the tool started; this process then ends too.
 * @param {string} command
 * @param {string[]} args
 * @param {{ cwd?: string, env?: NodeJS.ProcessEnv, toStderr?: boolean }} [options]
 * @returns {Promise<number>}
 */
export function attempt(command, args, { cwd = root, env, toStderr = false } = {}) {
  const child = spawn(command, args, {
    cwd,
    env: { ...toolEnv(), ...env },
    detached: true,
    stdio: ['ignore', toStderr ? 2 : 1, 2],
  });
  /** @type {NodeJS.Signals | undefined} */
  let interrupted;
  /** @param {NodeJS.Signals} signal */
  const stop = (signal) => {
    if (!interrupted && child.pid) process.kill(-child.pid, 'SIGTERM');
    interrupted = signal;
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('exit', (code) => {
      if (interrupted) process.exit(128 + constants.signals[interrupted]);
      for (const signal of STOP_SIGNALS) process.off(signal, stop);
      resolve(code ?? 1);
    });
  });
}

/**
 * Like `attempt`, but a failure ends this process with the tool's exit code.
 * @param {Parameters<typeof attempt>} call
 */
export async function step(...call) {
  const code = await attempt(...call);
  if (code !== 0) process.exit(code);
}
