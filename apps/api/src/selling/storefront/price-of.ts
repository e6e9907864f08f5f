import { optionalAmount } from '../../catalog/amounts.ts';
import type { Services } from '../../server/runtime/context.ts';
import { priceAt } from '../promise/posted-price.ts';
import { availableOf, type ProductState } from '../promise/product-state.ts';
import { firmUntil } from '../promise/promise.ts';
import type { Price } from './price-types.ts';

export function priceOf({ settings }: Services, state: ProductState, now: number): Price {
  const { id: productId, sku, styleCode: style, currency, offSale, maxUnitsPerOrder } = state;
  const amount = optionalAmount(priceAt(state, now), currency);
  const soldOut = offSale || availableOf(state) === 0;
  const firm = settings.RUNGS_SHOW_PROMISE ? firmUntil(state, now) : null;
  const notCutBefore = firm === null ? null : new Date(firm);
  return {
    productId,
    sku,
    style,
    currency,
    amount,
    soldOut,
    notCutBefore,
    onSale: !offSale,
    maxUnitsPerOrder,
  };
}
