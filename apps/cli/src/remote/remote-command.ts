import { Option, type Command } from 'commander';
import { jsonOption, type JsonOption } from '../options.ts';

export interface RemoteOptions extends JsonOption {
  url: string;
  key?: string;
}

/** Adds the options of every command that talks to a server, after the command's own. */
export function remote(command: Command): Command {
  return command
    .addOption(
      new Option('--url <url>', "the server's address").env('RUNGS_URL').default('http://127.0.0.1:4000'),
    )
    .addOption(new Option('--key <key>', 'an API key').env('RUNGS_API_KEY'))
    .addOption(jsonOption());
}
