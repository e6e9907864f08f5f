import { expect, it } from 'vitest';
import { calendar, goLive, keyed, manualClock, productOf, sell } from '../../selling/testing/shop.ts';
import { useTestServer } from '../../testing/server.ts';

const clock = manualClock();
const server = useTestServer({ now: clock.now, work: false });

const live = (fields: object = {}) => goLive(server, { startsAt: clock.inDays(0), ...fields });
const seasonOf = async (sku: string, selection: string) =>
  (await productOf(server, sku, `season { ${selection} }`)).season;

it('sums sales net of returns, and names the next step', async () => {
  const { sku } = await live();
  await server.mutate('returnRecord', keyed({ saleId: (await sell(server, sku, 3)).id }));
  expect(
    await seasonOf(sku, 'phase unitsSold revenue nextStockStep { afterUnits price } nextTimeStep { at }'),
  ).toEqual({
    phase: 'RUNNING',
    unitsSold: 2,
    revenue: '200.00',
    nextStockStep: { afterUnits: 3, price: '120.00' },
    nextTimeStep: null,
  });
  const dated = await live({ policy: calendar([0, '100.00'], [2, '130.00']) });
  expect(await seasonOf(dated.sku, 'nextTimeStep { at price }')).toEqual({
    nextTimeStep: { at: clock.inDays(2), price: '130.00' },
  });
});

it('draws a recomputed band on from what was sold', async () => {
  const { sku, scenarioId } = await live();
  clock.pass(1);
  await sell(server, sku, 4);
  clock.pass(1);
  const { ladder } = await server.mutate('ladderRecompute', { scenarioId }, 'ladder { id }');
  await server.mutate('ladderPublish', { ladderId: ladder.id });
  clock.pass(1);
  await sell(server, sku, 1);
  const { progress } = await seasonOf(
    sku,
    'progress { day unitsSold revenue projectedUnits { low mean high } }',
  );
  const on = (day: number) => progress.find((point) => point.day === day);
  expect(on(0)).toMatchObject({ unitsSold: 0, projectedUnits: null });
  expect(on(2)).toMatchObject({ unitsSold: 4, revenue: 400, projectedUnits: { low: 4, high: 4 } });
  expect(on(3)).toMatchObject({ unitsSold: 5, revenue: 500 });
  expect(on(10)).toMatchObject({ unitsSold: null, projectedUnits: { high: 20 } });
});

it('finds the products ahead of and behind pace, as time passes', async () => {
  clock.pass(20);
  const market = { arrivalsPerDay: 5 };
  const [quick, slow] = [(await live({ market })).sku, (await live({ market })).sku];
  const listed = async (pace: string | null) => {
    const text = 'query($pace: Pace) { productsByPace(pace: $pace) { nodes { sku season { pace } } } }';
    const { nodes } = (await server.query(text, { pace })).productsByPace;
    return Object.fromEntries(nodes.map(({ sku, season }) => [sku, season.pace]));
  };
  await sell(server, quick, 1);
  expect(await listed('ON_PACE')).toEqual({ [quick]: 'ON_PACE', [slow]: 'ON_PACE' });
  await sell(server, quick, 15);
  expect(await listed(null)).toEqual({ [quick]: 'AHEAD' });
  clock.pass(4);
  expect(await listed('BEHIND')).toEqual({ [slow]: 'BEHIND' });
  clock.pass(6);
  expect(await listed(null)).toEqual({});
});
