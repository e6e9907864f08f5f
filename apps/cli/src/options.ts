import { InvalidArgumentError, Option } from 'commander';

export interface JsonOption {
  json?: boolean;
}

export const jsonOption = (): Option => new Option('--json', 'print JSON instead of text');

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

export function parseNumber(text: string): number {
  const number = Number(text);
  if (text.trim() === '' || !Number.isFinite(number)) throw new InvalidArgumentError('It must be a number.');
  return number;
}

export const parseList = (text: string): string[] => text.split(',').map((item) => item.trim());

export function parsePair(text: string, form: string): [string, string] {
  const [, left, right] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (left === undefined || right === undefined) throw new InvalidArgumentError(`Write it as ${form}.`);
  return [left.trim(), right.trim()];
}

/** Reads "a=1,b=2" into pairs, in order. */
export function parsePairs(text: string, form: string): [string, string][] {
  return parseList(text).map((pair) => parsePair(pair, form));
}

/** Accepts "paced-ladder" for PACED_LADDER. */
export const toEnumValue = (text: string): string => text.toUpperCase().replaceAll('-', '_');

export const toWords = (enumValue: string): string => enumValue.toLowerCase().replaceAll('_', '-');

/** An option whose values are those of a GraphQL enum, spelt as a command line would. */
export function enumOption(flags: string, description: string, values: readonly string[]): Option {
  const choices = values.map(toWords).join(', ');
  return new Option(flags, `${description}: ${choices}`).argParser((text) => {
    if (!values.includes(toEnumValue(text))) throw new InvalidArgumentError(`Choose from ${choices}.`);
    return toEnumValue(text);
  });
}

export const camelCase = (text: string): string =>
  text.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** The server checks the calendar; Date would turn 30 February into March. */
export function parseInstant(text: string): string {
  if (text === 'now') return new Date().toISOString();
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return `${text}T00:00:00Z`;
  if (/^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/.test(text)) return text;
  throw new InvalidArgumentError('Write now, 2027-03-01 or 2027-03-01T09:00:00+01:00.');
}
