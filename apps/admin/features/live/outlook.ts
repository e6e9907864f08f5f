import { useThrottledValue } from '@mantine/hooks';
import { useEffect, useRef } from 'react';
import { type CombinedError, useQuery } from 'urql';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import { PURE } from '../../lib/api/refresh.ts';
import type { LiveProduct } from './live-product.ts';

const Ending = graphql(`
  fragment Ending on SeasonOutlook {
    revenue {
      mean
      low
      high
    }
    unitsLeft
  }
`);

const OutlookQuery = graphql(
  `
    query SeasonOutlook($sku: String!) {
      product(sku: $sku) {
        season {
          demandIndex {
            estimate
            low
            high
          }
          outlook {
            ...Ending
            path {
              day
              unitsSold {
                mean
                low
                high
              }
              revenue {
                mean
                low
                high
              }
            }
          }
          priceCut {
            price
            hold {
              ...Ending
            }
            cut {
              ...Ending
            }
          }
        }
      }
    }
  `,
  [Ending],
);

export type Ending = ResultOf<typeof Ending>;
export type Learnt = NonNullable<NonNullable<ResultOf<typeof OutlookQuery>['product']>['season']>;

/** Each answer takes a solver, and a product in demand changes many times a second. */
const QUIET_MS = 3000;

/** What the sales so far imply. It is asked for apart from the rest of the screen, which never waits for it. */
export function useOutlook(product: LiveProduct): { learnt: Learnt | null; error?: CombinedError } {
  const { sku, season, stock, liveLadder, postedPrice } = product;
  const pause = !season || season.phase === 'UPCOMING';
  const [{ data, error }, again] = useQuery({
    query: OutlookQuery,
    variables: { sku },
    pause,
    context: PURE,
  });
  const facts = [season?.phase, season?.unitsSold, stock, liveLadder?.id, postedPrice.amount].join();
  const latest = useThrottledValue(facts, QUIET_MS);
  const answered = useRef(latest);
  useEffect(() => {
    if (answered.current !== latest && !pause) again();
    answered.current = latest;
  }, [latest, pause, again]);
  return { learnt: pause ? null : (data?.product?.season ?? null), error };
}
