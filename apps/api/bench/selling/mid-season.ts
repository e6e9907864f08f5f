import { readSettings, startRungs } from '../../src/index.ts';
import { DAY, goLive, manualClock, sell } from '../../src/selling/testing/shop.ts';
import { liveStyle } from '../../src/selling/testing/styles.ts';
import { type Client, clientFor, TEST_ENV } from '../../src/testing/client.ts';

const DAYS = 56;
const WEEKS_GONE = 4;
const WEEKLY_SALES = 0.1;
export const SIZE_SHARES = [0.1, 0.2, 0.4, 0.2, 0.1];

export const RULES = { priceEndings: ['0.99'], maxRungs: 6, maxStepPercent: 15 };
export const DOUBT = { uncertainty: { traffic: 0.3, willingnessToPay: 0.15 } };

/** Ten arrivals a unit. Each `variant` is another market, so that no answer can be remembered. */
export function marketOf(stock: number, variant: number): object {
  const curve = { logit: { midpoint: 60 + variant, spread: 18 } };
  return { stock, days: DAYS, arrivalsPerDay: (10 * stock) / DAYS, curve };
}

/** Two styles of five sizes with doubt and returns, and ten products: some certain, some in doubt, some sliding. */
async function publish(client: Client, startsAt: string, stock: number): Promise<Map<string, number>> {
  const plan = { startsAt, rules: RULES, policy: { kind: 'PACED_LADDER' } };
  const stocks = new Map<string, number>();
  for (const variant of [0, 1]) {
    const sizes = SIZE_SHARES.map((share) => share * stock);
    const market = { ...marketOf(stock, variant), ...DOUBT, returns: { share: 0.2, days: 10 } };
    const { skus } = await liveStyle(client, { ...plan, market }, sizes);
    for (const [index, sku] of skus.entries()) stocks.set(sku, sizes[index] ?? 0);
  }
  const kinds = [{}, DOUBT, {}, DOUBT, { monitoringCost: 0.5 }];
  for (const [variant, kind] of [...kinds, ...kinds].entries()) {
    const season = { ...plan, market: { ...marketOf(stock, variant), ...kind }, product: { stock } };
    stocks.set((await goLive(client, season)).sku, stock);
  }
  return stocks;
}

/** Runs `trade` on a server whose clock starts four weeks ago. `nextWeek` is false once it has reached the present. */
export async function overPastWeeks<Result>(
  databaseUrl: string,
  trade: (client: Client, startsAt: string, nextWeek: () => boolean) => Promise<Result>,
): Promise<Result> {
  const clock = manualClock();
  clock.pass((Date.now() - clock.now().getTime()) / DAY - 7 * WEEKS_GONE);
  const settings = readSettings({ ...TEST_ENV, DATABASE_URL: databaseUrl });
  const past = await startRungs(settings, { serve: true, work: false, now: clock.now });
  let weeks = 0;
  function nextWeek(): boolean {
    if (weeks++ === WEEKS_GONE) return false;
    clock.pass(7);
    return true;
  }
  return trade(clientFor(past.url ?? ''), clock.inDays(0), nextWeek).finally(() => past.stop());
}

/** Twenty SKUs halfway through their seasons, with 60% of `stock` left. */
export function midSeason(databaseUrl: string, stock = 100): Promise<string[]> {
  return overPastWeeks(databaseUrl, async (client, startsAt, nextWeek) => {
    const stocks = await publish(client, startsAt, stock);
    while (nextWeek())
      for (const [sku, units] of stocks) await sell(client, sku, Math.round(WEEKLY_SALES * units));
    return [...stocks.keys()];
  });
}
