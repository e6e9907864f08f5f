import { type Command, Option } from 'commander';
import { enumOption, examples, parseNumber } from '../options.ts';
import { EXIT, failure, usageError } from '../output/failure.ts';
import { print } from '../output/print.ts';
import { Api } from './api.ts';
import {
  CREATE,
  DISCONNECT,
  LIST,
  READ_REVIEW,
  SETTLE,
  STOP,
  SYNC,
  UPDATE,
} from './connections-operations.ts';
import { type Connection, describeConnections, describeReview } from './connections-report.ts';
import type { Named } from './graphql.ts';
import { remote, type RemoteOptions } from './remote-command.ts';
import { reportJob } from './report-job.ts';

interface ShopOptions extends RemoteOptions {
  vendure?: string;
  channelToken?: string;
  shopify?: string;
  clientId?: string;
  shopKey?: string;
  pollSeconds?: number;
  writeSeconds?: number;
  sweepSeconds?: number;
}

function withShopOptions(command: Command): Command {
  return command
    .option('--vendure <url>', "the address of Vendure's Admin API")
    .option('--channel-token <token>', 'Vendure: a channel other than the default one')
    .option('--shopify <domain>', 'such as example.myshopify.com; not yet tried on a live store')
    .option('--client-id <id>', "Shopify: the app's client id; without it the key is a lasting token")
    .addOption(new Option('--shop-key <key>', 'the API key, client secret or token').env('RUNGS_SHOP_KEY'))
    .option('--poll-seconds <seconds>', 'between looks for orders', parseNumber)
    .option('--write-seconds <seconds>', "at least, between two writes of a product's price", parseNumber)
    .option('--sweep-seconds <seconds>', 'between readings of the catalogue and its stock', parseNumber);
}

function settingsOf(options: ShopOptions): Omit<Named<'ConnectionCreateInput'>, 'name'> {
  const {
    vendure: url,
    channelToken,
    shopify: shop,
    clientId,
    shopKey = '',
    pollSeconds,
    writeSeconds,
    sweepSeconds,
  } = options;
  if ((url ?? shop) && !shopKey) throw usageError("Give the shop's key with RUNGS_SHOP_KEY or --shop-key.");
  const app = clientId ? { clientId, clientSecret: shopKey } : { accessToken: shopKey };
  return {
    ...{ pollSeconds, writeSeconds, sweepSeconds },
    vendure: url ? { url, apiKey: shopKey, channelToken } : undefined,
    shopify: shop ? { shop, ...app } : undefined,
  };
}

function show(options: RemoteOptions, result: { connection: Connection }): void {
  print(options, result, ({ connection }) => describeConnections([connection]));
}

async function list(options: RemoteOptions): Promise<void> {
  const { connections } = await new Api(options).query(LIST, {});
  print(options, { connections }, () => describeConnections(connections));
  if (connections.some(({ health }) => health === 'FAILING' || health === 'BEHIND'))
    process.exitCode = EXIT.failed;
}

async function add(name: string, options: ShopOptions): Promise<void> {
  if (!options.vendure === !options.shopify) throw usageError('Give one of --vendure and --shopify.');
  show(options, await new Api(options).mutate(CREATE, { name, ...settingsOf(options) }));
}

async function update(connectionId: string, options: ShopOptions & { name?: string }): Promise<void> {
  show(
    options,
    await new Api(options).mutate(UPDATE, { connectionId, name: options.name, ...settingsOf(options) }),
  );
}

async function sync(connectionId: string, options: RemoteOptions): Promise<void> {
  const api = new Api(options);
  await reportJob(api, (await api.mutate(SYNC, { connectionId })).job, { ...options, wait: true });
}

async function write(id: string, options: RemoteOptions & { yes?: boolean }): Promise<void> {
  const api = new Api(options);
  const priceReview = (await api.query(READ_REVIEW, { id })).connection?.priceReview;
  if (!priceReview) throw failure('NOT_FOUND', `There is no connection ${id}.`);
  const started = options.yes ? await api.mutate(UPDATE, { connectionId: id, writePrices: true }) : null;
  print(options, { priceReview, ...started }, () => [
    ...describeReview(priceReview),
    started ? 'Rungs now writes prices to this shop.' : 'Nothing was changed. Add --yes to start writing.',
  ]);
}

async function stop(connectionId: string | undefined, options: RemoteOptions): Promise<void> {
  const api = new Api(options);
  if (connectionId) show(options, await api.mutate(UPDATE, { connectionId, writePrices: false }));
  else
    print(options, (await api.query(STOP, {})).connectionsStopWriting, () => [
      'Rungs writes prices to no shop.',
    ]);
}

async function settle(
  connectionId: string,
  sku: string | undefined,
  options: RemoteOptions & { decision: Named<'EditDecision'> },
): Promise<void> {
  show(options, await new Api(options).mutate(SETTLE, { connectionId, sku, decision: options.decision }));
}

async function disconnect(
  connectionId: string,
  options: RemoteOptions & { restorePrices: boolean },
): Promise<void> {
  show(
    options,
    await new Api(options).mutate(DISCONNECT, { connectionId, restorePrices: options.restorePrices }),
  );
}

export function addConnectionsCommands(program: Command): void {
  const parent = program
    .command('connections')
    .summary('connect a Vendure or Shopify shop')
    .description(
      'Manages connected shops, whose orders come in and whose prices Rungs sets. It needs an admin key.',
    )
    .addHelpText(
      'after',
      examples(
        'RUNGS_SHOP_KEY=… rungs connections add "Web shop" --vendure https://shop.example.com/admin-api',
        'rungs connections write CONNECTION_ID --yes',
        'rungs connections stop',
      ),
    );
  const command = (usage: string, description: string): Command =>
    parent.command(usage, { isDefault: usage === 'list' }).description(description);
  remote(command('list', 'show how each is doing, and exit with 1 if one is failing or behind')).action(list);
  remote(withShopOptions(command('add <name>', 'connect a shop, watching only'))).action(add);
  remote(
    withShopOptions(
      command('update <id>', 'change its key or settings').option('--name <name>', 'what to call it'),
    ),
  ).action(update);
  remote(command('sync <id>', 'run one whole round now, and wait for it')).action(sync);
  remote(
    command('write <id>', 'show the prices that writing would change').option('--yes', 'and start writing'),
  ).action(write);
  remote(command('stop [id]', 'stop writing prices to one shop, or to all')).action(stop);
  remote(
    command('settle <id> [sku]', 'answer a price that was edited in the shop, or all of them').addOption(
      enumOption('--decision <decision>', "write Rungs' price again, or keep theirs", [
        'RESUME',
        'KEEP',
      ]).makeOptionMandatory(),
    ),
  ).action(settle);
  remote(
    command('disconnect <id>', "put the shop's own prices back, and forget its key").option(
      '--no-restore-prices',
      'let go at once of a shop that cannot be reached',
    ),
  ).action(disconnect);
}
