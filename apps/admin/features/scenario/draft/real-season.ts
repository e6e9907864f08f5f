// Doubt, returns and sizes, between the form's percentages and the API's shares.
import type { MarketInput } from '@rungs/pricing-core';
import type { Draft } from './draft.ts';
import { numberOf, percentOf, shareOf, textOf } from './numbers.ts';

type Part = 'uncertainty' | 'returns' | 'sizes';

const USUAL_RETURN_DAYS = 14;

export function realSeasonDraft({ uncertainty, returns, sizes }: Pick<MarketInput, Part>): Pick<Draft, Part> {
  return {
    uncertainty: {
      traffic: percentOf(uncertainty?.traffic),
      willingnessToPay: percentOf(uncertainty?.willingnessToPay),
    },
    returns: { percent: percentOf(returns?.share), days: textOf(returns?.days ?? USUAL_RETURN_DAYS) },
    sizes: (sizes ?? []).map(({ stock, share }) => ({ stock: textOf(stock), share: textOf(share) })),
  };
}

export function realSeasonInput({ uncertainty, returns, sizes }: Pick<Draft, Part>): {
  uncertainty: { traffic: number; willingnessToPay: number } | null;
  returns: { share: number; days: number } | null;
  sizes: { stock: number; share: number }[] | null;
} {
  const [traffic, willingnessToPay] = [shareOf(uncertainty.traffic), shareOf(uncertainty.willingnessToPay)];
  const share = shareOf(returns.percent);
  return {
    uncertainty: traffic === 0 && willingnessToPay === 0 ? null : { traffic, willingnessToPay },
    returns: share === 0 ? null : { share, days: numberOf(returns.days) },
    sizes:
      sizes.length === 0
        ? null
        : sizes.map((size) => ({ stock: numberOf(size.stock), share: numberOf(size.share) })),
  };
}
