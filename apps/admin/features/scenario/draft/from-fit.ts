import { priceCapOf, withPriceCap } from '@rungs/pricing-core/internal';
import type { Fit } from '../../fit/fit.ts';
import type { Product } from '../api/operations.ts';
import { demandDraftOf, hasDemand } from './demand.ts';
import type { Draft } from './draft.ts';
import { realSeasonDraft } from './real-season.ts';
import { rulesInputOf } from './rules.ts';

export const restsOn = ({ demand }: Draft, fit: Fit | null | undefined): boolean =>
  hasDemand(demand, fit?.market) || hasDemand(demand, fit?.demand);

export function capOf(draft: Draft, { currency, unitCost }: Product, fit: Fit): string {
  return priceCapOf(fit, { currency, unitCost, rules: rulesInputOf(draft, currency) });
}

/** The draft as the server will solve it: a fitted curve is never without a highest price. */
export function capped(draft: Draft, { currency, unitCost }: Product, fit: Fit | null): Draft {
  if (!fit) return draft;
  const input = {
    currency,
    unitCost,
    policy: { kind: draft.policy.kind },
    rules: rulesInputOf(draft, currency),
  };
  return { ...draft, maxPrice: withPriceCap(input, fit).rules.maxPrice ?? '' };
}

/** The draft with a fit's curve, doubt, returns and cap. A highest price that was typed stays. */
export function withFit(draft: Draft, product: Product, fit: Fit | null, before: Fit | null = null): Draft {
  if (!fit?.market) return draft;
  const { uncertainty, returns } = realSeasonDraft(fit.market);
  const wasCap = before !== null && Number(draft.maxPrice) === Number(capOf(draft, product, before));
  const changed = {
    ...draft,
    demand: demandDraftOf(fit.market),
    uncertainty,
    returns: (fit.market.returns ?? before?.market?.returns) ? returns : draft.returns,
    maxPrice: wasCap ? '' : draft.maxPrice,
  };
  return capped(changed, product, fit);
}
