import type { Command } from 'commander';
import { enumOption, examples, parseNumber, toWords } from '../options.ts';
import { print, printable, table } from '../output/print.ts';
import { allPages, Api, USER_ERROR } from './api.ts';
import { graphql, type Named } from './graphql.ts';
import { remote, type RemoteOptions } from './remote-command.ts';

const ROLES: Named<'Role'>[] = ['STOREFRONT', 'CHECKOUT', 'VIEWER', 'MERCHANDISER', 'ADMIN'];

const KEY = graphql(`
  fragment Key on ApiKey {
    id
    name
    role
    prefix
    requestsPerSecond
    createdAt
    lastUsedAt
    revokedAt
  }
`);

const LIST = graphql(
  `
    query ApiKeys($after: String) {
      apiKeys(first: 250, after: $after) {
        nodes {
          ...Key
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [KEY],
);

const CREATE = graphql(
  `
    mutation ApiKeyCreate($input: ApiKeyCreateInput!) {
      payload: apiKeyCreate(input: $input) {
        apiKey {
          ...Key
        }
        secret
        userErrors {
          ...Problem
        }
      }
    }
  `,
  [KEY, USER_ERROR],
);

const REVOKE = graphql(
  `
    mutation ApiKeyRevoke($input: ApiKeyRevokeInput!) {
      payload: apiKeyRevoke(input: $input) {
        apiKey {
          ...Key
        }
        userErrors {
          ...Problem
        }
      }
    }
  `,
  [KEY, USER_ERROR],
);

const toMinute = (time: string | null): string => time?.slice(0, 16).replace('T', ' ') ?? '';

async function list(options: RemoteOptions): Promise<void> {
  const api = new Api(options);
  const apiKeys = await allPages(async (after) => (await api.query(LIST, { after })).apiKeys);
  const rows = apiKeys.map((key) => [
    key.id,
    key.name,
    toWords(key.role),
    key.prefix,
    toMinute(key.lastUsedAt),
    toMinute(key.revokedAt),
  ]);
  print(options, { apiKeys }, () => [
    rows.length === 0
      ? 'There are no keys.'
      : table(['Id', 'Name', 'Role', 'Begins', 'Last used (UTC)', 'Revoked (UTC)'], rows),
  ]);
}

async function create(
  name: string,
  options: RemoteOptions & { role: Named<'Role'>; requestsPerSecond?: number },
): Promise<void> {
  const { role, requestsPerSecond } = options;
  const result = await new Api(options).mutate(CREATE, { name, role, requestsPerSecond });
  // The secret stands alone on standard output, so that a shell can capture it.
  if (!options.json)
    console.error(`Created the ${toWords(role)} key ${result.apiKey.id}. Its secret is shown only now:`);
  print(options, result, ({ secret }) => [secret]);
}

async function revoke(apiKeyId: string, options: RemoteOptions): Promise<void> {
  const result = await new Api(options).mutate(REVOKE, { apiKeyId });
  print(options, result, ({ apiKey }) => [`Revoked the key "${printable(apiKey.name)}".`]);
}

export function addKeysCommands(program: Command): void {
  const keys = program
    .command('keys')
    .summary('list, create and revoke API keys')
    .description('Manages API keys. It needs an admin key.')
    .addHelpText(
      'after',
      examples(
        'rungs keys create "Web shop" --role storefront',
        'rungs keys list',
        'rungs keys revoke KEY_ID',
      ),
    );
  remote(keys.command('list', { isDefault: true }).description('list every key')).action(list);
  remote(
    keys
      .command('create')
      .description('create a key and print its secret')
      .argument('<name>', 'what it is for')
      .addOption(enumOption('--role <role>', 'what it may do', ROLES).makeOptionMandatory())
      .option('--requests-per-second <rate>', 'its own rate limit', parseNumber),
  ).action(create);
  remote(
    keys.command('revoke').description('stop a key from working').argument('<id>', 'from `rungs keys list`'),
  ).action(revoke);
}
