import { Command } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { addConnectionsCommands } from './remote/connections-commands.ts';
import { addExportCommand } from './remote/export-command.ts';
import { addFitCommand } from './remote/fit-command.ts';
import { addImportCommands } from './remote/import-commands.ts';
import { addJobCommand } from './remote/job-command.ts';
import { addKeysCommands } from './remote/keys-commands.ts';
import { addPublishCommand } from './remote/publish-command.ts';
import { addRecomputeCommand } from './remote/recompute-command.ts';
import { addReviewCommands } from './remote/review-commands.ts';
import { addDatabaseCommands } from './server/database-commands.ts';
import { addServeCommands } from './server/serve-commands.ts';
import { addSolveCommand } from './solve/solve-command.ts';

const FOOTER = `
Examples:
  rungs serve
  rungs solve --stock 100 --days 60 --arrivals-per-day 20 --curve exponential:mean=40
  rungs recompute --wait
  rungs help import

Exit codes: 0 done, 1 failed or refused (wholly or in part), 2 wrong usage or input.`;

/** Commands load the server and the solvers only when they run, so that help and `solve` start at once. */
export function createProgram(): Command {
  const program = new Command('rungs')
    .description(manifest.description)
    .version(manifest.version)
    .exitOverride()
    .addHelpText('after', FOOTER);

  program.commandsGroup('With no server:');
  addSolveCommand(program);
  program.commandsGroup('Against a server (--url, --key):');
  addImportCommands(program);
  addFitCommand(program);
  addRecomputeCommand(program);
  addReviewCommands(program);
  addPublishCommand(program);
  addExportCommand(program);
  addJobCommand(program);
  addConnectionsCommands(program);
  addKeysCommands(program);
  program.commandsGroup('Running Rungs:');
  addServeCommands(program);
  addDatabaseCommands(program);
  return program.commandsGroup('Help:').helpCommand(true);
}
