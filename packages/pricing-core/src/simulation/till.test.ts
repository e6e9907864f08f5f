import { expect, it } from 'vitest';
import { solve } from '../index.ts';
import { Random } from '../numerics/random.ts';
import { afterStockChange, openShelf, postingPolicy, shelfPrice } from '../schedules/shelf.ts';
import { MARKET } from '../testing/helpers.ts';
import { Till } from './till.ts';

const calendar = [
  { fromDay: 0, price: '250' },
  { fromDay: 4, price: '200', ifSoldBelow: 0.5 },
  { fromDay: 7, price: '150' },
];
const rungs = [
  { fromStock: 12, price: '200' },
  { fromStock: 6, price: '120' },
];

it.each([
  [{ kind: 'FIXED' }, 0],
  [{ kind: 'STOCK_LADDER' }, 0],
  [{ kind: 'PACED_LADDER' }, 0],
  [{ kind: 'PACED_LADDER' }, 3],
  [{ kind: 'MYOPIC_OPTIMAL' }, 0],
  [{ kind: 'DISCOUNTED', discountRate: 0.1, drift: 2 }, 3],
  [{ kind: 'CUSTOM_LADDER', rungs }, 0],
  [{ kind: 'CALENDAR', calendar }, 0],
])(
  'posts what live selling would through sales and returns: %o, watching at %d',
  (policy, monitoringCost) => {
    const posted = postingPolicy(
      solve({ market: { ...MARKET, stock: 12, days: 10, monitoringCost }, policy }),
    );
    for (let season = 0; season < 40; season++) {
      const random = new Random(1, 0, season);
      const till = new Till(posted);
      let shelf = openShelf(posted);
      for (let day = 0; day < 10; day += random.next() < 0.2 ? 0 : random.next() / 2) {
        if (random.next() < 0.5) expect(till.priceOn(day)).toBe(shelfPrice(posted, shelf, day));
        if (random.next() < 0.3) continue;
        const taken = shelf.stock > 0 && random.next() < 0.75;
        if (taken) till.sell(day, 0);
        else till.takeBack(day, 0);
        shelf = afterStockChange(posted, shelf, { day, stock: shelf.stock + (taken ? -1 : 1), taken });
      }
      expect(till.stock).toBe(shelf.stock);
    }
  },
);
