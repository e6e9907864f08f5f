import type { Command } from 'commander';
import { createProgram } from '../program.ts';
import type { Surface } from './surface.ts';

function spellings(command: Command, parent = ''): string[] {
  const name = parent + command.name();
  return [
    name,
    ...command.options.map((option) => `${name} ${option.long ?? ''}${option.required ? ' VALUE' : ''}`),
    ...command.commands.flatMap((child) => spellings(child, `${name} `)),
  ];
}

export const commandLine: Surface = {
  file: 'commands.txt',
  describe: () => `${spellings(createProgram()).sort().join('\n')}\n`,
  breakingChanges(snapshot, current) {
    const kept = new Set(current.split('\n'));
    return snapshot.split('\n').flatMap((line) => (kept.has(line) ? [] : `\`${line}\` was removed.`));
  },
};
