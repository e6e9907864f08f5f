import { describe, expect, it } from 'vitest';
import { importFile, lines } from '../imports/testing/files.ts';
import { adjust, amountOf, customLadder, goLive, manualClock } from '../selling/testing/shop.ts';
import { clientFor } from '../testing/client.ts';
import { addLadder, addProduct, addScenario, finishedJob } from '../testing/fixtures.ts';
import { useTestServer } from '../testing/server.ts';

const ROW = `id title state included reason listPrice openingPrice highestLikelyPrice change expectedRevenue
  gainOverList { estimate low high } warnings { code } ladder { id policy { rungs { price } } } product { sku liveLadder { id } }`;

async function read(client, id, args = 'sort: TITLE') {
  const text = `query($id: ID!) { review(id: $id) { id totals { rows expectedRevenue cuts largestCut }
    rows(${args}) { nodes { ${ROW} } pageInfo { endCursor } } } }`;
  const { review } = await client.query(text, { id });
  return { ...review, rows: review.rows.nodes, cursor: review.rows.pageInfo.endCursor };
}

/** Runs a review mutation and its job, and reads the review. */
async function act(client, name, input) {
  const { review } = await client.mutate(name, input, 'review { id job { id } }');
  await finishedJob(client, review.job.id);
  return read(client, review.id);
}

const states = ({ rows }) => rows.map(({ state }) => state);

describe('reviews', () => {
  const clock = manualClock();
  const server = useTestServer({ now: clock.now });
  const planned = async (title, price) => {
    const sku = await addProduct(server, { title });
    return addLadder(server, {
      sku,
      startsAt: clock.inDays(0),
      policy: customLadder({ 20: price, 10: '300.00' }),
    });
  };

  it('plans a collection by style within its saved rules, and changes no price until it is published', async () => {
    const product = { listPrice: '80.00', unitCost: '30', stock: 40, collections: ['Knits'] };
    const skus = [];
    for (const [style, size] of [
      ['A', 'S'],
      ['A', 'M'],
      ['B', 'S'],
      ['B', 'M'],
      ['NEW', 'M'],
    ]) {
      skus.push(await addProduct(server, { ...product, sku: `${style}-${size}`, style, styleTitle: style }));
    }
    await addProduct(server, { sku: 'UNPRICED', title: 'Z', listPrice: null, collections: ['Knits'] });
    const weeks = Array.from({ length: 12 }, (_, week) => [
      clock.inDays(7 * (week - 12)).slice(0, 10),
      [80, 72, 64][week % 3],
    ]);
    const sales = skus
      .slice(0, 4)
      .flatMap((sku) =>
        weeks.map(([date, price]) => `${date},${sku},${Math.round(5 * (80 / price) ** 2.5)},${price}`),
      );
    await importFile(server, 'salesImport', lines('week,sku,units,price', ...sales));
    await server.mutate('savedRulesUpdate', {
      collection: 'Knits',
      values: { maxPercentUnderList: 10, maxPercentOverList: 20, maxRungs: 3 },
    });

    const season = { startsAt: clock.inDays(0), days: 56 };
    const review = await act(server, 'reviewCreate', { filter: { collection: 'Knits' }, season });
    expect(states(review)).toEqual(['READY', 'READY', 'READY', 'NO_PLAN']);
    expect(review.rows[3].reason).toMatch(/no sales history/);
    for (const { ladder, gainOverList: gain, openingPrice, highestLikelyPrice } of review.rows.slice(0, 3)) {
      for (const { price } of ladder.policy.rungs)
        expect(['75.00', '80.00', '85.00', '90.00', '95.00']).toContain(price);
      expect(Number(highestLikelyPrice)).toBeGreaterThanOrEqual(Number(openingPrice));
      expect(gain.low).toBeLessThan(gain.high);
    }
    for (const sku of skus) expect(await amountOf(server, sku)).toBe('80.00');

    const reviewId = review.id;
    await server.mutate('reviewInclude', { reviewId, rowIds: [review.rows[1].id], included: false });
    const published = await act(server, 'reviewPublish', { reviewId });
    expect(states(published)).toEqual(['PUBLISHED', 'READY', 'PUBLISHED', 'NO_PLAN']);
    expect(published.totals[0].expectedRevenue).toBeCloseTo(
      review.rows[0].expectedRevenue + review.rows[2].expectedRevenue,
      6,
    );
    for (const sku of ['A-S', 'A-M']) expect(await amountOf(server, sku)).toBe(review.rows[0].openingPrice);
    const { trading } = await server.query(
      '{ trading(filter: { style: "A" }) { report { summary { gainOverList { estimate low high } } } } }',
    );
    expect(trading.report.summary.gainOverList).toEqual(review.rows[0].gainOverList);
  });

  it('opens a slow seller no more than 20% under list where no rule is saved', async () => {
    const sku = await addProduct(server, { listPrice: '100.00', stock: 40 });
    const season = { startsAt: clock.inDays(0), days: 28, sellThrough: 0.1 };
    expect((await act(server, 'reviewCreate', { skus: [sku], season })).rows[0].openingPrice).toBe('80.00');
  });

  it.each([
    ['opens near list and may climb past it', { maxPercentUnderList: 5, maxPercentOverList: 20 }, 0.8, false],
    ['opens far under list', { maxPercentUnderList: 15 }, 0.1, true],
    ['is likely to climb far over list', { maxPercentUnderList: 5, maxPercentOverList: 80 }, 0.9, true],
  ])(
    'warns of leaving the prices seen only where that matters: a ladder that %s',
    async (name, values, sellThrough, warned) => {
      await addProduct(server, { listPrice: '100.00', stock: 40, collections: [name] });
      await server.mutate('savedRulesUpdate', { collection: name, values });
      const season = { startsAt: clock.inDays(0), days: 28, sellThrough };
      const [row] = (await act(server, 'reviewCreate', { filter: { collection: name }, season })).rows;
      const { ladder } = await server.query(
        `{ ladder(id: "${row.ladder.id}") { forecastWarnings { code } } }`,
      );
      expect(ladder.forecastWarnings).toContainEqual({ code: 'OUTSIDE_PRICES_SEEN' });
      expect(row.warnings.some(({ code }) => code === 'OUTSIDE_PRICES_SEEN')).toBe(warned);
    },
  );

  it('publishes the version that was reviewed, unless it is reviewed again', async () => {
    const [kept, renewed] = [await planned('A', '100.00'), await planned('B', '100.00')];
    const {
      id: reviewId,
      rows,
      totals,
    } = await act(server, 'reviewCreate', { skus: [kept.sku, renewed.sku] });
    expect(rows[0].warnings).toContainEqual({ code: 'LARGE_CUT' });
    expect(totals[0]).toMatchObject({ cuts: 2, largestCut: expect.closeTo(1 / 3, 9) });
    for (const { scenarioId } of [kept, renewed]) {
      await server.mutate('scenarioUpdate', {
        scenarioId,
        revision: 1,
        policy: customLadder({ 20: '70.00' }),
      });
      await server.mutate('ladderRecompute', { scenarioId });
    }
    await act(server, 'reviewRefresh', { reviewId, rowIds: [rows[1].id] });
    await act(server, 'reviewPublish', { reviewId });
    expect([await amountOf(server, kept.sku), await amountOf(server, renewed.sku)]).toEqual([
      '100.00',
      '70.00',
    ]);
  });

  it('skips a row that would now open at another price, and says why', async () => {
    const { sku } = await planned('A', '100.00');
    const { id: reviewId } = await act(server, 'reviewCreate', { skus: [sku] });
    await adjust(server, sku, -15);
    const { rows } = await act(server, 'reviewPublish', { reviewId });
    expect(rows).toMatchObject([
      { state: 'SKIPPED', reason: 'It would now open at $300.00, not the $100.00 that was reviewed.' },
    ]);
    expect(await amountOf(server, sku)).toBe('150.00');
  });

  it('keeps the promise: a cut starts unticked and needs a reason, as does rolling back in season', async () => {
    const { sku, ladderId } = await goLive(server, { startsAt: clock.inDays(0), product: { title: 'A' } });
    const fresh = await planned('B', '200.00');
    const cheaper = await addScenario(server, {
      sku,
      startsAt: clock.inDays(0),
      policy: customLadder({ 20: '60.00' }),
    });
    const { id: reviewId, rows } = await act(server, 'reviewCreate', {
      scenarioIds: [cheaper.scenarioId, fresh.scenarioId],
    });
    expect(rows.map(({ included }) => included)).toEqual([false, true]);

    await server.mutate('reviewInclude', { reviewId, included: true });
    expect(states(await act(server, 'reviewPublish', { reviewId }))).toEqual(['SKIPPED', 'PUBLISHED']);
    await act(server, 'reviewPublish', { reviewId, overrideReason: 'Water damage' });
    expect(await amountOf(server, sku)).toBe('60.00');

    const partly = await act(server, 'reviewRollBack', { reviewId });
    expect(states(partly)).toEqual(['ROLLED_BACK', 'PUBLISHED']);
    expect(partly.rows[0].product.liveLadder.id).toBe(ladderId);
    expect(partly.rows[1].reason).toMatch(/Give a reason/);
    await act(server, 'reviewRollBack', { reviewId, overrideReason: 'Wrong collection' });
    expect([await amountOf(server, sku), await amountOf(server, fresh.sku)]).toEqual(['100.00', '150.00']);
  });

  it('sorts, pages, and closes its seasons together once they have ended', async () => {
    const skus = [
      (await planned('A', '110.00')).sku,
      (await planned('B', '130.00')).sku,
      (await planned('C', '120.00')).sku,
    ];
    const { id: reviewId } = await act(server, 'reviewCreate', { skus });
    const order = 'sort: OPENING_PRICE, descending: true, first: 2';
    const first = await read(server, reviewId, order);
    const second = await read(server, reviewId, `${order}, after: "${first.cursor}"`);
    expect([...first.rows, ...second.rows].map(({ title }) => title)).toEqual(['B', 'C', 'A']);
    await act(server, 'reviewPublish', { reviewId });
    clock.pass(11);
    expect(states(await act(server, 'reviewClose', { reviewId }))).toEqual(['CLOSED', 'CLOSED', 'CLOSED']);
    for (const sku of skus) expect(await amountOf(server, sku)).toBe('150.00');
  });

  it.each([
    [{ search: 'no such thing' }, 'NOT_FOUND'],
    [{ season: { startsAt: '2020-01-01T00:00:00Z', days: 7 } }, 'INVALID'],
    [{ season: { startsAt: '2040-01-01T00:00:00Z', days: -1 } }, 'INVALID'],
  ])('refuses %j', async (input, code) => {
    expect((await server.attempt('reviewCreate', input)).userErrors).toMatchObject([{ code }]);
  });
});

describe('a review that needs approval', () => {
  const server = useTestServer({ env: { RUNGS_REQUIRE_APPROVAL: 'true' } });

  it('goes live when a second person approves it whole', async () => {
    const { sku } = await addLadder(server, {
      startsAt: new Date().toISOString(),
      policy: customLadder({ 20: '160.00' }),
    });
    const { id: reviewId } = await act(server, 'reviewCreate', { skus: [sku] });
    await act(server, 'reviewPublish', { reviewId });
    expect((await act(server, 'reviewApprove', { reviewId })).rows).toMatchObject([
      { state: 'AWAITING_APPROVAL', reason: expect.stringMatching(/somebody else/) },
    ]);
    const { secret } = await server.mutate(
      'apiKeyCreate',
      { name: 'Second', role: 'MERCHANDISER' },
      'secret',
    );
    expect(states(await act(clientFor(server.url, secret), 'reviewApprove', { reviewId }))).toEqual([
      'PUBLISHED',
    ]);
    expect(await amountOf(server, sku)).toBe('160.00');
  });
});
