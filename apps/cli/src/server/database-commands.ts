import type { Command } from 'commander';
import { examples, jsonOption, type JsonOption } from '../options.ts';

const WHICH_DATABASE = 'It uses DATABASE_URL, or else the embedded database in RUNGS_DATA_DIR.';

const actions = () => import('./database-actions.ts');

export function addDatabaseCommands(program: Command): void {
  program
    .command('migrate')
    .summary('bring the database up to this release')
    .description(
      `Brings the database up to this release, as serve and worker do when they start. ${WHICH_DATABASE}`,
    )
    .addOption(jsonOption())
    .addHelpText('after', examples('DATABASE_URL=postgresql://… rungs migrate'))
    .action(async (options: JsonOption) => (await actions()).runMigrate(options));

  program
    .command('backup')
    .summary('save every table to a file')
    .description(`Saves every table as of one instant. Selling can go on meanwhile. ${WHICH_DATABASE}`)
    .argument('<file>', 'the file to write')
    .addOption(jsonOption())
    .addHelpText('after', examples('rungs backup monday.rungs.gz'))
    .action(async (file: string, options: JsonOption) => (await actions()).runBackup(file, options));

  program
    .command('restore')
    .summary('load a backup')
    .description(`Loads a backup, wholly or not at all. Stop Rungs first. ${WHICH_DATABASE}`)
    .argument('<file>', 'a file written by `rungs backup` of this or an earlier release')
    .option('--force', 'replace the data that the database holds')
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples(
        'RUNGS_DATA_DIR=./fresh rungs restore monday.rungs.gz',
        'rungs restore monday.rungs.gz --force',
      ),
    )
    .action(async (file: string, options: JsonOption) => (await actions()).runRestore(file, options));

  program
    .command('reset-password')
    .summary('give someone who is locked out a new password')
    .description(`Prints a new password for a person, and ends their sessions. ${WHICH_DATABASE}`)
    .argument('<email>', 'whose password')
    .option('--password-stdin', 'read the new password from standard input instead of making one up')
    .addOption(jsonOption())
    .addHelpText('after', examples('rungs reset-password owner@example.com'))
    .action(async (email: string, options: JsonOption) => (await actions()).runResetPassword(email, options));
}
