export const MARKET = { stock: 20, days: 30, arrivalsPerDay: 6, curve: { exponential: { mean: 40 } } };

/** A product with a scenario whose season began an hour ago. Gives the scenario's id. */
export async function plan(client, sku: string, scenario: object = {}): Promise<string> {
  const input = {
    sku,
    name: 'Plan',
    startsAt: new Date(Date.now() - 3_600_000),
    market: MARKET,
    ...scenario,
  };
  await client.mutate('productUpsert', { sku, title: `Title of ${sku}`, stock: input.market.stock });
  return (await client.mutate('scenarioCreate', input, 'scenario { id }')).scenario.id;
}

export async function goLive(client, scenarioId: string) {
  const { ladder } = await client.mutate('ladderRecompute', { scenarioId }, 'ladder { id }');
  await client.mutate('ladderPublish', { ladderId: ladder.id });
}

/** Sixteen weeks of daily totals at four prices, from an exponential curve of mean 40. */
export function salesCsv(sku: string) {
  const rows = Array.from({ length: 112 }, (_, day) => {
    const price = [30, 50, 40, 60][day % 4]!;
    const date = new Date(Date.UTC(2026, 0, 5 + day)).toISOString().slice(0, 10);
    return `${date},${sku},${price},${Math.round(60 * Math.exp(-price / 40)) + (day % 3) - 1}`;
  });
  return ['date,sku,price,quantity', ...rows].join('\n');
}
