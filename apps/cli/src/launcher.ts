const CHECK_EVERY_MS = 100;

/**
 * Under npm, or under a Node that is too old, the process that the user sees is our parent.
 * It passes on every signal but kill -9, after which nothing may be left holding the port.
 */
export function dieWithLauncher(): void {
  const launcher = Number(process.env.RUNGS_LAUNCHER_PID);
  if (launcher !== process.ppid) return;
  setInterval(() => {
    if (process.ppid !== launcher) process.kill(process.pid, 'SIGKILL');
  }, CHECK_EVERY_MS).unref();
}
