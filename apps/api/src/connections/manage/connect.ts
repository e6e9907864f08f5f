import type { Connection } from '@rungs/db';
import { recordAudit } from '../../access/record-audit.ts';
import { inTransaction } from '../../server/database/transaction.ts';
import { refusal } from '../../server/errors/refusal.ts';
import { requiredText } from '../../server/errors/text.ts';
import type { Context } from '../../server/runtime/context.ts';
import { haveSameTerms } from '../rules/amounts.ts';
import { type Inspection, ShopError } from '../shops/shop.ts';
import { openCredentials, sealCredentials } from '../store/credentials.ts';
import { noticePrices } from '../store/notices.ts';
import { accessOf, checkShop, fieldOf, type ShopAccess } from './check-shop.ts';
import {
  type ConnectionCreateInput,
  type ConnectionSettingsInput,
  type ConnectionUpdateInput,
  type IntervalName,
  INTERVALS,
} from './connection-inputs.ts';
import { changeConnection, describeConnection, PRESENT, requireConnection } from './find-connection.ts';

const MAX_CONNECTIONS = 20;
const MAX_NAME_LENGTH = 100;

const checkedName = (name: string): string => requiredText(name, ['input', 'name'], MAX_NAME_LENGTH);

const sourceOf = ({ platform }: ShopAccess, { identity }: Inspection): string =>
  `${platform.toLowerCase()}:${identity}`;

function intervalsOf(input: ConnectionSettingsInput, before?: Connection): Record<IntervalName, number> {
  const checked = (name: IntervalName): number => {
    const { least, usual, most } = INTERVALS[name];
    const seconds = input[name] ?? before?.[name] ?? usual;
    if (seconds >= least && seconds <= most) return seconds;
    throw refusal('INVALID', ['input', name], `${name} must be from ${least} to ${most}.`);
  };
  return {
    pollSeconds: checked('pollSeconds'),
    writeSeconds: checked('writeSeconds'),
    sweepSeconds: checked('sweepSeconds'),
  };
}

/** A shop that was connected before gets its old connection back, with its links and the orders already counted. */
export async function createConnection(context: Context, input: ConnectionCreateInput): Promise<Connection> {
  const { writePrices } = input;
  const settings = { name: checkedName(input.name), writePrices, ...intervalsOf(input) };
  const access = accessOf(context, input);
  if (!access) throw refusal('INVALID', ['input'], 'Give one of vendure and shopify.');
  const inspection = await checkShop(context, access, { writing: writePrices });
  const { platform, address } = access;
  const { currency, decimals, taxIncluded, warnings } = inspection;
  const source = sourceOf(access, inspection);
  const data = {
    ...{ ...settings, platform, address, source, currency, decimals, taxIncluded, warnings },
    ...{
      state: 'CONNECTED' as const,
      sweptAt: null,
      sweepBeganAt: null,
      caughtUpAt: null,
      lastError: null,
      lastErrorAt: null,
    },
    credentials: await sealCredentials(context.settings, address, access.credentials),
    createdAt: context.now(),
    nextPollAt: context.now(),
  };
  return inTransaction(context, async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('rungs.connections'))`;
    const earlier = await tx.connection.findUnique({ where: { source } });
    if (earlier && earlier.state !== 'DISCONNECTED') {
      throw refusal('CONFLICT', fieldOf(access), `This shop is already connected, as "${earlier.name}".`);
    }
    if ((await tx.connection.count({ where: PRESENT })) >= MAX_CONNECTIONS) {
      throw refusal('TOO_LARGE', null, `There can be ${MAX_CONNECTIONS} connections at most.`);
    }
    if (earlier && !haveSameTerms(earlier, inspection))
      await tx.productLink.deleteMany({ where: { connectionId: earlier.id } });
    const connection = await tx.connection.upsert({ where: { source }, create: data, update: data });
    const summary = `Connected ${describeConnection(connection)}, ${writePrices ? 'writing prices' : 'watching only'}.`;
    await recordAudit(tx, context, { action: 'connectionCreate', subjectId: connection.id, summary });
    return connection;
  });
}

async function storedAccess(context: Context, connection: Connection): Promise<ShopAccess> {
  try {
    return { ...connection, credentials: await openCredentials(context.settings, connection) };
  } catch (error) {
    throw error instanceof ShopError ? refusal('CONFLICT', null, error.message) : error;
  }
}

export async function updateConnection(context: Context, input: ConnectionUpdateInput): Promise<Connection> {
  const before = await requireConnection(context.prisma, input.connectionId);
  const settings = { name: checkedName(input.name ?? before.name), ...intervalsOf(input, before) };
  const { writePrices } = input;
  const given = accessOf(context, input);
  // Switching off asks nothing of the shop, so it works in an outage too.
  if (given || writePrices) {
    const access = given ?? (await storedAccess(context, before));
    const inspection = await checkShop(context, access, { writing: writePrices ?? before.writePrices });
    if (sourceOf(access, inspection) !== before.source) {
      throw refusal(
        'CONFLICT',
        fieldOf(access),
        'That is another shop. Disconnect this one, and connect it anew.',
      );
    }
  }
  const key = given && {
    address: given.address,
    credentials: await sealCredentials(context.settings, given.address, given.credentials),
  };
  const switched = writePrices ? 'Switched on the writing of prices to' : 'Stopped writing prices to';
  const verb = writePrices == null ? (given ? 'Replaced the key of' : 'Changed') : switched;
  return changeConnection(context, before.id, { action: 'connectionUpdate', verb }, async (tx) => {
    if (writePrices) await noticePrices(tx, before.id);
    const data = { ...settings, ...key, writePrices: writePrices ?? undefined, nextPollAt: context.now() };
    return tx.connection.update({ where: { id: before.id }, data });
  });
}
