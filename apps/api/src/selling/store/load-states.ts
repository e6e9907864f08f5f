import { batched } from '../../server/database/loaders.ts';
import type { Services } from '../../server/runtime/context.ts';
import { Draft, presentStates } from '../promise/draft.ts';
import { priceAt } from '../promise/posted-price.ts';
import type { ProductState } from '../promise/product-state.ts';
import { type LoadedProduct, readGroups } from './read-products.ts';
import { prepared } from './sql.ts';

function readById(services: Services, ids: readonly string[], now: number): Promise<LoadedProduct[][]> {
  return readGroups(prepared(services.pool), services, 'id', ids, now);
}

/** By product id, straight from the database and without a lock: for looking at, not for saving. */
export const loadDraft = batched(
  async (context, ids) => {
    const now = context.now().getTime();
    return (await readById(context, ids, now)).flatMap((group) => Draft.together(group, now));
  },
  ({ stored }) => stored.state.id,
);

/**
 * The posted prices of now in minor units, by product id. Passes the cache by, so a long list does not flush it.
 * Give all batches of one file the same `ofStyles`: a style then keeps the price first read, and never shows two.
 */
export async function postedPrices(
  services: Services,
  productIds: readonly string[],
  ofStyles = new Map<string, number | null>(),
): Promise<Map<string, number | null>> {
  const now = services.now().getTime();
  const priceOf = (state: ProductState): number | null => {
    const { styleCode } = state;
    if (styleCode === null) return priceAt(state, now);
    if (!ofStyles.has(styleCode)) ofStyles.set(styleCode, priceAt(state, now));
    return ofStyles.get(styleCode) ?? null;
  };
  const states = (await readById(services, productIds, now)).flatMap(presentStates);
  return new Map(states.map((state) => [state.id, priceOf(state)]));
}
