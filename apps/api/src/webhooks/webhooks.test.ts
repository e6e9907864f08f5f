import { Webhook } from 'standardwebhooks';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createJob } from '../jobs/job-lifecycle.ts';
import { storeProducts } from '../selling/products/store-products.ts';
import { inTransaction } from '../server/database/transaction.ts';
import { contextFor, SYSTEM_ACTOR } from '../server/runtime/context.ts';
import { addLadder, MARKET } from '../testing/fixtures.ts';
import { useTestServer } from '../testing/server.ts';
import { deliveryQueue, RETRY_SECONDS } from './deliver.ts';
import { emitEvents } from './emit.ts';
import { housekeepingQueue } from './housekeeping.ts';
import { SILENCE, startReceiver } from './testing/receiver.ts';

const server = useTestServer({
  env: { RUNGS_WEBHOOKS_ALLOW_PRIVATE: 'true' },
  resolveHost: async () => [{ address: '127.0.0.1', family: 4 }],
});
const PATIENCE = { timeout: 60_000 };
const NOT_STOPPING = { retryCount: 0, signal: new AbortController().signal };
const priceChange = (sku: string) => ({ type: 'price.changed', data: { sku } }) as const;

async function addEndpoint(url: string, fields: object = {}) {
  const { endpoint, secret } = await server.mutate(
    'webhookEndpointCreate',
    { url, ...fields },
    'endpoint { id } secret',
  );
  const endpointId = endpoint.id;
  onTestFinished(() => server.attempt('webhookEndpointDelete', { endpointId }));
  const log = async () => {
    const text = `query($endpointId: ID) { webhookDeliveries(endpointId: $endpointId) {
      nodes { id eventType state nextAttemptAt endpoint { enabled } attempts { number at status error } } } }`;
    return (await server.query(text, { endpointId })).webhookDeliveries.nodes;
  };
  return { endpointId, secret, log, ping: () => server.mutate('webhookEndpointPing', { endpointId }) };
}

it('sends signed events of the chosen types, and only when the transaction commits', async () => {
  const receiver = await startReceiver();
  const { secret, log } = await addEndpoint(`http://shop.test:${receiver.port}/`, {
    eventTypes: ['PRICE_CHANGED'],
  });
  const undone = server.prisma.$transaction(async (tx) => {
    await emitEvents(tx, server.services, [priceChange('undone')]);
    throw new Error('rolled back');
  });
  await expect(undone).rejects.toThrow('rolled back');
  const batch = [priceChange('a'), { type: 'product.sold_out', data: {} } as const, priceChange('é"\\')];
  await server.prisma.$transaction((tx) => emitEvents(tx, server.services, batch));
  const connection = await server.services.pool.connect();
  await emitEvents(connection, server.services, [priceChange('z')]).finally(() => connection.release());

  await expect
    .poll(log, PATIENCE)
    .toMatchObject(Array(3).fill({ state: 'DELIVERED', eventType: 'PRICE_CHANGED' }));
  const events: any[] = receiver.received.map(({ body, headers }) =>
    new Webhook(secret).verify(body, headers),
  );
  expect(events.map((event) => event.data.sku).sort()).toEqual(['a', 'z', 'é"\\']);
  expect(receiver.received[0]!.headers.host).toBe(`shop.test:${receiver.port}`);
});

it('runs no SQL while no endpoint listens', async () => {
  const connection = { query: vi.fn(() => Promise.resolve({ rows: [] })) };
  await vi.waitFor(async () => {
    connection.query.mockClear();
    await emitEvents(connection as any, server.services, [priceChange('a')]);
    expect(connection.query).not.toHaveBeenCalled();
  });
});

it('reports the price change and the sell-out that sales cause', async () => {
  const { sku, ladderId } = await addLadder(server, {
    startsAt: new Date(Date.now() - 1000),
    policy: { kind: 'GUARANTEED' },
  });
  await server.mutate('ladderPublish', { ladderId, overrideReason: 'a test' });
  const receiver = await startReceiver();
  await addEndpoint(receiver.url);
  await server.mutate('saleRecord', { sku, quantity: MARKET.stock - 1, idempotencyKey: `${sku} most` });
  const { sale } = await server.mutate(
    'saleRecord',
    { sku, idempotencyKey: `${sku} last` },
    'sale { unitPrice }',
  );
  const event = (type: string, data: object) =>
    expect.objectContaining({ type, data: expect.objectContaining({ sku, ...data }) });
  await expect
    .poll(() => receiver.received.map(({ body }) => JSON.parse(body)), PATIENCE)
    .toEqual(
      expect.arrayContaining([
        event('price.changed', { amount: sale.unitPrice }),
        event('product.sold_out', {}),
      ]),
    );
});

it('reports a first price, and stock that returns after a sell-out', async () => {
  const receiver = await startReceiver();
  await addEndpoint(receiver.url);
  const imported = {
    sku: 'IMPORTED',
    title: 'Imported',
    currency: 'USD',
    stock: 0,
    listPrice: 700n,
    unitCost: null,
  };
  const context = contextFor(server.services, SYSTEM_ACTOR);
  await inTransaction(context, (tx) => storeProducts(tx, context, [{ before: null, after: imported }]));
  for (const stock of [1, 0, 5])
    await server.mutate('productUpsert', { sku: 'TYPED', listPrice: '9.00', stock });

  const told = () =>
    receiver.received
      .map(({ body }) => JSON.parse(body))
      .map(({ type, data }) => [data.sku, type, data.amount, data.sequence].join(' ').trim())
      .sort();
  await expect
    .poll(told, PATIENCE)
    .toEqual([
      'IMPORTED price.changed 7.00 1',
      'TYPED price.changed 9.00 1',
      'TYPED product.back_in_stock',
      'TYPED product.sold_out',
    ]);
});

it('reports a finished job', async () => {
  const receiver = await startReceiver();
  await addEndpoint(receiver.url);
  const job = await createJob(server.prisma, contextFor(server.services, SYSTEM_ACTOR), 'SIMULATION', {});
  await server.attempt('jobCancel', { jobId: job.id });
  await expect
    .poll(() => receiver.received.map(({ body }) => JSON.parse(body)), PATIENCE)
    .toMatchObject([{ type: 'job.finished', data: { id: job.id, state: 'CANCELLED' } }]);
});

it('retries under the same id, follows no redirect, and can send again', async () => {
  const elsewhere = await startReceiver();
  const receiver = await startReceiver([307], { location: elsewhere.url });
  const { log, ping } = await addEndpoint(receiver.url);
  await ping();
  const attempts = [
    { status: 307, error: expect.stringContaining('Redirects') },
    { status: 200, error: null },
  ];
  await expect.poll(log, PATIENCE).toMatchObject([{ state: 'DELIVERED', nextAttemptAt: null, attempts }]);

  await server.mutate('webhookDeliveryResend', { deliveryId: (await log())[0].id });
  await expect.poll(() => receiver.received.length, PATIENCE).toBe(3);
  expect(new Set(receiver.received.map(({ headers, body }) => headers['webhook-id'] + body)).size).toBe(1);
  expect(elsewhere.received).toEqual([]);
});

it('waits longer after each failure, gives up after the tenth, and ignores a repeated message', async () => {
  const receiver = await startReceiver(Array(20).fill(500));
  const { endpointId, log } = await addEndpoint(receiver.url);
  const data = {
    endpointId,
    eventId: 'e',
    eventType: 'ping',
    body: '{}',
    attemptCount: 2,
    createdAt: new Date(),
  };
  const { id: deliveryId } = await server.prisma.webhookDelivery.create({ data });
  for (let number = 3; number <= 10; number++) {
    const before = Date.now();
    await deliveryQueue.handle(server.services, { deliveryId, number }, NOT_STOPPING);
    await deliveryQueue.handle(server.services, { deliveryId, number }, NOT_STOPPING);
    const [{ nextAttemptAt }] = await log();
    if (number < 10)
      expect(Date.parse(nextAttemptAt)).toBeGreaterThanOrEqual(before + 1000 * RETRY_SECONDS[number - 1]!);
  }
  expect(await log()).toMatchObject([{ state: 'FAILED', nextAttemptAt: null }]);
  expect(receiver.received).toHaveLength(8);
});

it('gives up on a silent endpoint, and then leaves it alone for a while', async () => {
  const receiver = await startReceiver([SILENCE]);
  const { endpointId, log } = await addEndpoint(receiver.url);
  const data = { endpointId, eventId: 'e', eventType: 'ping', body: '{}', createdAt: new Date() };
  const [first, second] = await server.prisma.webhookDelivery.createManyAndReturn({ data: [data, data] });
  const deadline = new AbortController();
  const timeout = vi.spyOn(AbortSignal, 'timeout').mockReturnValue(deadline.signal);
  const sending = deliveryQueue.handle(server.services, { deliveryId: first!.id, number: 1 }, NOT_STOPPING);
  await expect.poll(() => receiver.received.length, PATIENCE).toBe(1);
  timeout.mockRestore();
  deadline.abort();
  await sending;

  await deliveryQueue.handle(server.services, { deliveryId: second!.id, number: 1 }, NOT_STOPPING);
  expect(await log()).toMatchObject([
    { state: 'PENDING', attempts: [] },
    { state: 'PENDING', attempts: [{ status: null, error: 'No answer within 10 s.' }] },
  ]);
  const waiting = await server.services.queues.boss.findJobs(deliveryQueue.name, {
    data: { deliveryId: second!.id },
  });
  expect(waiting).toHaveLength(1);
});

it('switches off an endpoint that answers 410', async () => {
  const { endpointId, log, ping } = await addEndpoint((await startReceiver([410])).url);
  await ping();
  await expect.poll(log, PATIENCE).toMatchObject([{ state: 'FAILED', endpoint: { enabled: false } }]);
  expect((await server.attempt('webhookEndpointPing', { endpointId })).userErrors).toMatchObject([
    { code: 'CONFLICT' },
  ]);
});

it('signs with both secrets after a rotation, and keeps them out of the audit log', async () => {
  const receiver = await startReceiver();
  const { endpointId, secret: old, ping } = await addEndpoint(`${receiver.url}?token=hush`);
  const { secret } = await server.mutate('webhookEndpointSecretRotate', { endpointId }, 'secret');
  await ping();
  await expect.poll(() => receiver.received.length, PATIENCE).toBe(1);
  const { body, headers } = receiver.received[0]!;
  for (const each of [old, secret])
    expect(new Webhook(each).verify(body, headers)).toMatchObject({ type: 'ping' });
  const audit = await server.prisma.auditEntry.findMany({ where: { subjectId: endpointId } });
  expect(audit).toHaveLength(3);
  expect(JSON.stringify(audit)).not.toMatch(/whsec_|hush/);
});

it('forgets deliveries after 30 days', async () => {
  const { endpointId } = await addEndpoint((await startReceiver()).url);
  const aged = (days: number) => ({
    endpointId,
    eventId: String(days),
    eventType: 'ping',
    body: '{}',
    createdAt: new Date(Date.now() - days * 86_400_000),
  });
  await server.prisma.webhookDelivery.createMany({ data: [aged(29), aged(31)] });
  await housekeepingQueue.handle(server.services, {}, NOT_STOPPING);
  expect(await server.prisma.webhookDelivery.findMany({ where: { endpointId } })).toMatchObject([
    { eventId: '29' },
  ]);
});
