import { randomUUID } from 'node:crypto';
import { type Server, withBenchServer } from './bench-server.ts';

const SIZE_COUNTS = [1, 5, 250];
const UNITS_A_SIZE = 40;
const SALES = 31;

async function milliseconds(run: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await run();
  return Math.round(performance.now() - started);
}

async function measure(server: Server, count: number): Promise<Record<string, number | undefined>> {
  const style = `STYLE-${count}`;
  const skus = Array.from({ length: count }, (_, size) => `${style}-${size}`);
  for (const sku of skus)
    await server.mutate('productUpsert', { sku, stock: UNITS_A_SIZE, listPrice: '100' });
  await server.mutate('styleProductsAdd', { style, skus });
  const stock = count * UNITS_A_SIZE;
  const market = {
    stock,
    days: 56,
    arrivalsPerDay: stock / 14,
    curve: { logit: { midpoint: 80, spread: 25 } },
  };
  const input = { style, name: 'Season', startsAt: new Date().toISOString(), market };
  const { scenario } = (await server.mutate('scenarioCreate', input, 'scenario { id }')) as {
    scenario: { id: string };
  };
  const republish = async (): Promise<void> => {
    const { ladder } = (await server.mutate(
      'ladderRecompute',
      { scenarioId: scenario.id },
      'ladder { id }',
    )) as { ladder: { id: string } };
    await server.mutate('ladderPublish', { ladderId: ladder.id });
  };
  await republish();

  const sales: number[] = [];
  const reads: number[] = [];
  for (let sale = 0; sale < SALES; sale++) {
    const line = { sku: skus[sale % count], idempotencyKey: randomUUID() };
    sales.push(await milliseconds(() => server.mutate('saleRecord', line)));
    reads.push(await milliseconds(() => server.query(`{ prices(skus: ["${style}-0"]) { amount } }`)));
  }
  const median = (times: number[]): number | undefined => times.sort((a, b) => a - b)[SALES >> 1];
  return {
    'a sale, ms': median(sales),
    'the next price read, ms': median(reads),
    'recompute and publish, ms': await milliseconds(republish),
  };
}

await withBenchServer({}, async (server) => {
  const rows: [string, object][] = [];
  for (const count of SIZE_COUNTS) {
    rows.push([count === 1 ? 'baseline: 1 size' : `${count} sizes`, await measure(server, count)]);
  }
  console.table(Object.fromEntries(rows));
});
