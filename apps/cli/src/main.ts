import { CommanderError } from 'commander';
import { dieWithLauncher } from './launcher.ts';
import { EXIT, reportFailure } from './output/failure.ts';
import { createProgram } from './program.ts';
import { restartLean } from './server/restart-lean.ts';

if (['serve', 'worker'].includes(process.argv[2] ?? '')) restartLean(import.meta.filename);
dieWithLauncher();
// A reader such as `head` may stop early, which is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await createProgram().parseAsync();
} catch (error) {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.usage;
  else process.exitCode = reportFailure(error, { json: process.argv.includes('--json') });
}
