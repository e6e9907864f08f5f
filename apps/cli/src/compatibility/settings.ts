import os from 'node:os';
import { readSettings, SETTING_NAMES } from '@rungs/api';
import type { Command } from 'commander';
import { createProgram } from '../program.ts';
import { linesOf, type Surface } from './surface.ts';

type Setting = readonly [name: string, usual: unknown];

/** The two defaults that depend on the machine are written so that they read the same on every one. */
function serverSettings(): Setting[] {
  const read = readSettings({});
  const { RUNGS_DATA_DIR: folder, RUNGS_SOLVER_THREADS: threads } = read;
  const defaults: Record<string, unknown> = {
    ...read,
    RUNGS_DATA_DIR: folder.replace(os.homedir(), '~'),
    RUNGS_SOLVER_THREADS: threads === os.availableParallelism() ? 'the number of cores' : threads,
  };
  return SETTING_NAMES.map((name) => [name, defaults[name]]);
}

/** The variables that stand in for the command's flags. */
function flagSettings(command: Command): Setting[] {
  return [
    ...command.options.flatMap((option): Setting[] => (option.envVar ? [[option.envVar, option.defaultValue]] : [])),
    ...command.commands.flatMap(flagSettings),
  ];
}

function defaultsByName(text: string): Map<string, string> {
  return new Map(linesOf(text).map((line) => [line.replace(/=.*/, ''), line.replace(/^[^=]*=?/, '') || 'none']));
}

export const settings: Surface = {
  file: 'settings.txt',
  describe() {
    const lines = [...serverSettings(), ...flagSettings(createProgram())].map(([name, usual]) =>
      usual === undefined ? name : `${name}=${JSON.stringify(usual)}`,
    );
    return `${[...new Set(lines)].sort().join('\n')}\n`;
  },
  breakingChanges(snapshot, current) {
    const kept = defaultsByName(current);
    return [...defaultsByName(snapshot)].flatMap(([name, was]) => {
      const is = kept.get(name);
      if (is === undefined) return [`${name} was removed.`];
      return is === was ? [] : [`${name} has changed its default from ${was} to ${is}.`];
    });
  },
};
