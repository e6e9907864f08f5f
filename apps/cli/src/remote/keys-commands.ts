import type { Command } from 'commander';
import { enumOption, examples, parseNumber, toWords } from '../options.ts';
import { print, printable, table } from '../output/print.ts';
import { allPages, Api, PAGE_INFO, type Page } from './api.ts';
import { remote, type RemoteOptions } from './remote-command.ts';

interface ApiKey {
  id: string;
  name: string;
  role: string;
  prefix: string;
  lastUsedAt: string | null;
  revokedAt: string | null;
}

const ROLES = ['STOREFRONT', 'CHECKOUT', 'VIEWER', 'MERCHANDISER', 'ADMIN'];
const KEY_FIELDS = 'id name role prefix requestsPerSecond createdAt lastUsedAt revokedAt';

const toMinute = (time: string | null): string => time?.slice(0, 16).replace('T', ' ') ?? '';

async function list(options: RemoteOptions): Promise<void> {
  const api = new Api(options);
  const query = `query($after: String) { apiKeys(first: 250, after: $after) { nodes { ${KEY_FIELDS} } ${PAGE_INFO} } }`;
  const apiKeys = await allPages(
    async (after) => (await api.query<{ apiKeys: Page<ApiKey> }>(query, { after })).apiKeys,
  );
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
  options: RemoteOptions & { role: string; requestsPerSecond?: number },
): Promise<void> {
  const { role, requestsPerSecond } = options;
  const result = await new Api(options).mutate<{ apiKey: ApiKey; secret: string }>(
    'apiKeyCreate',
    { name, role, requestsPerSecond },
    `apiKey { ${KEY_FIELDS} } secret`,
  );
  // The secret stands alone on standard output, so that a shell can capture it.
  if (!options.json)
    console.error(`Created the ${toWords(role)} key ${result.apiKey.id}. Its secret is shown only now:`);
  print(options, result, ({ secret }) => [secret]);
}

async function revoke(apiKeyId: string, options: RemoteOptions): Promise<void> {
  const result = await new Api(options).mutate<{ apiKey: ApiKey }>(
    'apiKeyRevoke',
    { apiKeyId },
    `apiKey { ${KEY_FIELDS} }`,
  );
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
