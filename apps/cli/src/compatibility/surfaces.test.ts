import { routes } from '@rungs/api';
import { describe, expect, it } from 'vitest';
import { commandLine } from './command-line.ts';
import { coreExports } from './core-exports.ts';
import { graphqlSchema } from './graphql-schema.ts';
import { describeRoutes, httpRoutes } from './routes.ts';
import { settings } from './settings.ts';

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
      export declare class Till {
        private day;
        sell(): void;
      }
      export declare const LIMIT: number;`,
    harmless: [
      ['b?: string', 'b?: string; c?: number'],
      ['input: In', 'input: In, more?: boolean'],
      ['private day', 'private readonly tag'],
      ['total: number', 'total: number; spread: number'],
    ],
    breaking: [
      ['LIMIT', 'MAX'],
      ['sell()', 'buy()'],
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
  {
    surface: settings,
    snapshot: settings.describe(),
    harmless: [['PORT=4000\n', 'PORT=4000\nRUNGS_NEW=1\n']],
    breaking: [
      ['PORT=4000\n', ''],
      ['PORT=4000', 'PORT=4001'],
      ['DATABASE_URL\n', ''],
      ['RUNGS_API_KEY\n', 'RUNGS_KEY\n'],
      ['RUNGS_PUBLIC_URL', 'RUNGS_PUBLIC_URL="http://localhost"'],
      ['~/.rungs', '~/rungs'],
    ],
  },
])('$surface.file', ({ surface, snapshot, harmless, breaking }) => {
  const changes = (from, to) => surface.breakingChanges(snapshot, snapshot.replace(from, to));
  it.each(harmless)('allows %j to become %j', (from, to) => expect(changes(from, to)).toEqual([]));
  it.each(breaking)('reports %j becoming %j', (from, to) => expect(changes(from, to)).toHaveLength(1));
});

describe('routes.txt', () => {
  const changes = (path: string, change: object | null) => {
    const table = routes.flatMap((route) => (route.path !== path ? route : change ? { ...route, ...change } : []));
    return httpRoutes.breakingChanges(httpRoutes.describe(), describeRoutes(table));
  };

  it('allows a route to admit more callers, and a parameter to be renamed', () => {
    expect(changes('/metrics', { roles: 'public' })).toEqual([]);
    expect(changes('/exports/ladders/:id.csv', { path: '/exports/ladders/:ladder.csv' })).toEqual([]);
  });

  it.each([
    ['/metrics', null, '`GET /metrics` was removed.'],
    ['/uploads', { method: 'get' }, '`POST /uploads` was removed.'],
    ['/metrics', { roles: ['MERCHANDISER'] }, '`GET /metrics` no longer admits VIEWER.'],
    ['/readyz', { roles: ['CHECKOUT', 'STOREFRONT'] }, '`GET /readyz` no longer admits anyone.'],
  ])('reports %s changed by %j', (path, change, report) => expect(changes(path, change)).toEqual([report]));
});
