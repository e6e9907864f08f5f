import type { Command } from 'commander';
import { examples } from '../options.ts';

const SETTINGS = `
Settings are environment variables; docs/operations.md lists them all.
  PORT, HOST        where to listen (4000 on 127.0.0.1)
  DATABASE_URL      your PostgreSQL; without it Rungs runs its own
  RUNGS_DATA_DIR    where that one keeps its files (~/.rungs)
  RUNGS_ADMIN_KEY   an admin API key, for unattended set-up`;

export function addServeCommands(program: Command): void {
  program
    .command('serve')
    .summary('run the API, the dashboard and a worker')
    .description(
      'Migrates the database, then runs the API, the dashboard and a worker until Ctrl-C or SIGTERM.',
    )
    .option('--port <port>', 'instead of PORT; 0 picks a free one')
    .option('--host <address>', 'instead of HOST')
    .option('--no-worker', 'leave jobs to `rungs worker` processes')
    .addHelpText('after', SETTINGS)
    .addHelpText(
      'after',
      examples('rungs serve', 'DATABASE_URL=postgresql://… rungs serve --host 0.0.0.0 --no-worker'),
    )
    .action(async ({ port, host, worker }: { port?: string; host?: string; worker: boolean }) => {
      const { runUntilSignal } = await import('./run-until-signal.ts');
      const env = { ...process.env, PORT: port ?? process.env.PORT, HOST: host ?? process.env.HOST };
      await runUntilSignal(env, { serve: true, work: worker });
    });

  program
    .command('worker')
    .summary('run jobs, schedules and webhooks only')
    .description(
      'Runs jobs, schedules and webhooks until Ctrl-C or SIGTERM. Any number can share one database.',
    )
    .addHelpText('after', examples('DATABASE_URL=postgresql://… rungs worker'))
    .action(async () => {
      const { runUntilSignal } = await import('./run-until-signal.ts');
      await runUntilSignal(process.env, { serve: false, work: true });
    });
}
