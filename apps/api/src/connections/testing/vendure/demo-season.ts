import type { Client } from '../../../testing/client.ts';
import { finishedJob } from '../../../testing/fixtures.ts';
import type { VendureShop } from './vendure-shop.ts';

export const SECONDS_BETWEEN_SHOPPERS = 1.5;
export const SEASON_MINUTES = 10;
const SIZES = ['COAT-S', 'COAT-M', 'COAT-L'];
const STOCK_OF_A_SIZE = 15;
/** Half of the shoppers would pay 120.00. */
const CURVE = { midpoint: 120, spread: 25 };

/** Lists a coat in the shop, connects the shop, and publishes a ladder for a season of a few minutes. */
export async function openDemoSeason(rungs: Client, shop: VendureShop) {
  await shop.addProduct({ handle: 'Wool coat', skus: SIZES, price: 140, stock: STOCK_OF_A_SIZE });
  const input = {
    name: 'Demonstration shop',
    pollSeconds: 1,
    writePrices: true,
    ...(await shop.access(shop.url)),
  };
  const connectionId = (await rungs.mutate('connectionCreate', input, 'connection { id }')).connection.id;
  const sync = async () =>
    finishedJob(rungs, (await rungs.mutate('connectionSync', { connectionId }, 'job { id }')).job.id);
  await sync();
  const market = {
    stock: SIZES.length * STOCK_OF_A_SIZE,
    days: SEASON_MINUTES / 1440,
    arrivalsPerDay: 86_400 / SECONDS_BETWEEN_SHOPPERS,
    curve: { logit: CURVE },
  };
  const plan = {
    style: 'wool-coat',
    name: 'Demonstration',
    startsAt: new Date(),
    market,
    policy: { kind: 'GUARANTEED' },
  };
  const { scenario } = await rungs.mutate(
    'scenarioCreate',
    { ...plan, rules: { priceEndings: ['.99'] } },
    'scenario { id }',
  );
  const { ladder } = await rungs.mutate('ladderRecompute', { scenarioId: scenario.id }, 'ladder { id }');
  await rungs.mutate('ladderPublish', { ladderId: ladder.id });
  await sync();
}

/** One shopper looks at the shop's own price, and buys there if it is low enough. Says what happened. */
export async function sendShopper(shop: VendureShop, random: () => number) {
  const sku = SIZES[Math.floor(random() * SIZES.length)]!;
  const draw = random();
  const wouldPay = CURVE.midpoint + CURVE.spread * Math.log(draw / (1 - draw));
  const price = await shop.priceOf(sku);
  if (wouldPay < price) return { sku, price, outcome: 'too dear' };
  try {
    await shop.buy(sku, 1);
    return { sku, price, outcome: 'bought' };
  } catch (error) {
    if (!String(error).includes('INSUFFICIENT_STOCK')) throw error;
    return { sku, price, outcome: 'sold out' };
  }
}
