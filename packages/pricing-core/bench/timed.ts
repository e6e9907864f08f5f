/** The best of several tries, in seconds of this process's CPU. */
export function timed<Result>(run: () => Result, tries = 3): { seconds: number; result: Result } {
  return Array.from({ length: tries }, () => {
    const before = process.cpuUsage();
    const result = run();
    const { user, system } = process.cpuUsage(before);
    return { seconds: (user + system) / 1e6, result };
  }).reduce((best, next) => (next.seconds < best.seconds ? next : best));
}
