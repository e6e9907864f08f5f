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
