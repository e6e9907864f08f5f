import { describe, expect, it } from 'vitest';
import { commandLine } from './command-line.ts';
import { coreExports } from './core-exports.ts';
import { graphqlSchema } from './graphql-schema.ts';

describe.each([
  {
    surface: graphqlSchema,
    snapshot: 'type Query { a(day: Int = 0, by: By): Int!, b: Int } input By { code: String = "USD" }',
    harmless: [['b: Int', 'b: Int!, c: Int']],
    breaking: [
      [', b: Int', ''],
      ['Int!', 'Int'],
      ['= 0', '= 1'],
      ['USD', 'EUR'],
      ['code:', 'extra: Int!, code:'],
    ],
  },
  {
    surface: coreExports,
    snapshot: `export interface In { a: number; b?: string }
      export declare function solve(input: In): { total: number };
      export declare const LIMIT: number;`,
    harmless: [
      ['b?: string', 'b?: string; c?: number'],
      ['input: In', 'input: In, more?: boolean'],
      ['total: number', 'total: number; spread: number'],
    ],
    breaking: [
      ['LIMIT', 'MAX'],
      ['; b?: string', ''],
      ['b?:', 'b:'],
      ['total: number', 'total: number | null'],
      ['input: In', 'input: In, more: boolean'],
    ],
  },
  {
    surface: commandLine,
    snapshot: 'rungs solve\nrungs solve --json\n',
    harmless: [['--json\n', '--json\nrungs solve --day VALUE\n']],
    breaking: [['--json', '--json VALUE']],
  },
])('$surface.file', ({ surface, snapshot, harmless, breaking }) => {
  const changes = (from, to) => surface.breakingChanges(snapshot, snapshot.replace(from, to));
  it.each(harmless)('allows %j to become %j', (from, to) => expect(changes(from, to)).toEqual([]));
  it.each(breaking)('reports %j becoming %j', (from, to) => expect(changes(from, to)).toHaveLength(1));
});
