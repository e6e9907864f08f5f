import assert from 'node:assert/strict';
import { once } from 'node:events';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { clientFor } from '@rungs/api/testing/client';
import { POLICY_KINDS } from '@rungs/pricing-core';
import { goLive, MARKET, plan, salesCsv } from '../season.ts';
import { addConnection } from './add-connection.ts';
import { addReview } from './add-review.ts';
import type { Server } from './server.ts';

export const SEASON_START = new Date('2026-05-01T00:00:00Z');

const CURVES = [
  { exponential: { mean: 40 } },
  { uniform: { min: 20, max: 80 } },
  { logit: { midpoint: 50, spread: 10 } },
  { lognormal: { median: 45, sigma: 0.4 } },
  { weibull: { shape: 2, scale: 50 } },
  { constantElasticity: { elasticity: 2, minPrice: 20 } },
  {
    points: [
      { price: 20, share: 0.9 },
      { price: 80, share: 0.05 },
    ],
  },
];
const POLICY_SETTINGS = {
  DISCOUNTED: { discountRate: 0.05, drift: 0.1 },
  CUSTOM_LADDER: {
    rungs: [
      { fromStock: 20, price: '40' },
      { fromStock: 18, price: '55.50' },
    ],
  },
  CALENDAR: {
    calendar: [
      { fromDay: 0, price: '60' },
      { fromDay: 2, price: '40' },
    ],
  },
};

async function until(holds: () => Promise<boolean>) {
  for (let tries = 0; !(await holds()); tries++) {
    assert(tries < 600, `Gave up waiting for ${String(holds)}`);
    await sleep(100);
  }
}

async function addAccess(server: Server) {
  const token = new URL(server.setupLink!).searchParams.get('token');
  assert.equal((await server.auth('setup', { token, name: 'Owner' })).status, 200);
  assert.equal((await server.auth('sign-in', { email: 'stranger@example.com' })).status, 401);
  await server.mutate('invitationCreate', { email: 'buyer@example.com', role: 'MERCHANDISER' });
  return (await server.mutate('apiKeyCreate', { name: 'Till', role: 'CHECKOUT' }, 'secret')).secret as string;
}

async function addWebhook(server: Server) {
  await using receiver = http.createServer((_request, response) => response.end()).listen(0, '127.0.0.1');
  await once(receiver, 'listening');
  const url = `http://127.0.0.1:${(receiver.address() as any).port}/`;
  const { endpoint } = await server.mutate('webhookEndpointCreate', { url }, 'endpoint { id }');
  await server.mutate('webhookEndpointPing', { endpointId: endpoint.id });
  await until(
    async () =>
      (await server.query('{ webhookDeliveries { nodes { attempts { __typename } } } }')).webhookDeliveries
        .nodes[0].attempts.length,
  );
  // The receiver is gone when the fixture is opened.
  await server.mutate('webhookEndpointUpdate', { endpointId: endpoint.id, enabled: false });
}

async function addImportsAndFit(server: Server) {
  const send = async (mutation: string, body: string, options = {}) => {
    const { id } = (await (await server.fetch('/uploads', { method: 'POST', body })).json()) as any;
    await server.mutate(mutation, { uploadId: id, ...options });
  };
  await send(
    'catalogImport',
    'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Qty,Variant Price\nmantel,Mantel „Öl“ 🧥,Size,M,00123,40,45.00\n',
  );
  await send('salesImport', salesCsv('00123'));
  await send(
    'salesImport',
    'order id,date,sku,price,quantity\n1,2026-01-20,00124,45,1\n2,2026-01-20,00124,45,2\n',
    { createMissingProducts: true, columns: { order: 'order id' } },
  );
  const { fit } = await server.mutate('demandFit', { sku: '00123' }, 'fit { id }');
  await server.mutate('scenarioCreateFromFit', { fitId: fit.id, startsAt: SEASON_START, days: 10 });
}

async function addLadders(server: Server) {
  const ids = [];
  for (const [i, kind] of POLICY_KINDS.entries()) {
    const market = {
      ...MARKET,
      curve: CURVES[i % CURVES.length],
      monitoringCost: 0.5,
      salvageValue: 2,
      arrivalPattern: [2, 1],
    };
    ids.push(
      await plan(server, kind, {
        startsAt: SEASON_START,
        market,
        policy: { kind, ...POLICY_SETTINGS[kind] },
      }),
    );
  }
  await server.mutate('productUpsert', { sku: 'YEN', currency: 'JPY', listPrice: '50', unitCost: '10' });
  await plan(server, 'YEN', {
    startsAt: SEASON_START,
    rules: { maxRungs: 3, priceEndings: ['9'], minMarginPercent: 20 },
  });

  const { job } = await server.mutate('ladderBulkRecompute', {}, 'job { id }');
  await until(
    async () =>
      (await server.query('query($id: ID!) { job(id: $id) { state } }', job)).job.state === 'SUCCEEDED',
  );
  for (const id of ids) {
    const { scenario } = await server.query('query($id: ID!) { scenario(id: $id) { latestLadder { id } } }', {
      id,
    });
    const ladderId = scenario.latestLadder.id;
    await server.mutate('ladderPublish', { ladderId, overrideReason: 'Every kind is to be live.' });
    await server.mutate('simulationRun', {
      ladderId,
      simulation: { runs: 20, seed: 1, customers: { strategicShare: 0.5 } },
    });
  }
  await server.mutate('recomputeScheduleCreate', { name: 'Nightly', cron: '0 3 * * *' });
  return ids;
}

async function addSelling(
  server: Server,
  checkoutKey: string,
  liveSkus: string[],
  liveScenarioIds: string[],
) {
  const till = clientFor(server.url, checkoutKey);
  for (const sku of liveSkus) {
    const { sale } = await till.mutate(
      'saleRecord',
      { sku, quantity: 5, idempotencyKey: `sale of ${sku}` },
      'sale { id }',
    );
    await server.mutate('returnRecord', { saleId: sale.id, quantity: 1, idempotencyKey: `return of ${sku}` });
  }
  await server.mutate('stockAdjust', { sku: 'FIXED', delta: 4, reason: 'Found', idempotencyKey: 'restock' });
  await server.mutate('holdCreate', {
    lines: [{ sku: 'FIXED' }, { sku: 'GUARANTEED' }],
    idempotencyKey: 'hold',
  });
  for (const scenarioId of liveScenarioIds.slice(0, 2)) {
    await server.mutate('ladderRecompute', { scenarioId, idempotencyKey: `mid-season ${scenarioId}` });
  }
  await server.query('{ product(sku: "FIXED") { season { outlook { unitsLeft } } } }');
}

async function addStyle(server: Server, style: string, market: object, rules?: object) {
  const skus = ['S', 'M'].map((size) => `${style}-${size}`);
  for (const sku of skus) {
    const labels = {
      size: sku.at(-1),
      type: 'Knit',
      vendor: 'Mill',
      tags: ['wool'],
      collections: ['Autumn'],
    };
    await server.mutate('productUpsert', { sku, style, stock: 10, listPrice: '50', ...labels });
  }
  const input = { style, name: 'Autumn', startsAt: SEASON_START, market, rules };
  await goLive(server, (await server.mutate('scenarioCreate', input, 'scenario { id }')).scenario.id);
  return skus;
}

/** Live ladders with doubt, returns, sizes and a markdown that depends on sales. Gives their SKUs. */
async function addRealSeasons(server: Server) {
  const uncertainty = { traffic: 0.3, willingnessToPay: 0.15 };
  const returns = { share: 0.2, days: 5 };
  const calendar = [
    { fromDay: 0, price: '90' },
    { fromDay: 3, price: '70', ifSoldBelow: 0.5 },
  ];
  const plans = {
    DOUBT: { market: { ...MARKET, uncertainty } },
    RETURNS: { market: { ...MARKET, returns } },
    CONDITIONAL: { policy: { kind: 'CALENDAR', calendar } },
  };
  for (const [sku, scenario] of Object.entries(plans)) {
    const scenarioId = await plan(server, sku, { startsAt: SEASON_START, ...scenario });
    const { ladder } = await server.mutate('ladderRecompute', { scenarioId }, 'ladder { id }');
    await server.mutate('ladderPublish', { ladderId: ladder.id, overrideReason: 'One of these marks down.' });
  }
  const sizes = [0.4, 0.6].map((share) => ({ share, stock: 10 }));
  const rules = { priceEndings: ['.99'], maxRungs: 6 };
  return [
    ...Object.keys(plans),
    ...(await addStyle(server, 'KNIT', MARKET)),
    ...(await addStyle(server, 'BOOT', { ...MARKET, uncertainty, returns, sizes }, rules)),
  ];
}

/** An invented shop that uses every feature, made through the API. Gives the secret of a checkout key. */
export async function populate(server: Server, passDays: (days: number) => void) {
  const secret = await addAccess(server);
  await addWebhook(server);
  await addImportsAndFit(server);
  const liveScenarioIds = await addLadders(server);
  const liveSkus = [...POLICY_KINDS, ...(await addRealSeasons(server))];
  passDays(4);
  await addSelling(server, secret, liveSkus, liveScenarioIds);
  await addConnection(server, SEASON_START);
  await addReview(server);
  passDays(0.001);
  return secret;
}

/** Changes that the report and the connected shop have yet to take in. A worker would empty their tables at any moment. */
export async function leaveWaiting(server: Server) {
  await server.mutate('stockAdjust', {
    sku: 'KNIT-S',
    delta: 1,
    reason: 'Found',
    idempotencyKey: 'after the report',
  });
  await server.mutate('productUpsert', { sku: 'LINKED', listPrice: '50.00' });
}
