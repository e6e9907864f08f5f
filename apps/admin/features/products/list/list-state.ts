import type { graphql } from '../../../lib/api/graphql.ts';
import { useUrlChoice, useUrlParam } from '../../../lib/url-state.ts';

export type ProductFilter = ReturnType<typeof graphql.scalar<'ProductFilter'>>;

/** The keys are the values of `?filter=`. */
export const FILTERS = {
  live: { label: 'Live', filter: { live: true } },
  unpublished: { label: 'Planned, not live', filter: { planned: true, live: false } },
  unplanned: { label: 'No scenario', filter: { planned: false } },
  'rewards-waiting': { label: 'Rewards waiting', filter: { rewardsWaiting: true } },
  outdated: { label: 'Needs recomputing', filter: { outdated: true } },
  'sold-out': { label: 'Sold out', filter: { soldOut: true } },
  sample: { label: 'Samples', filter: { sample: true } },
} satisfies Record<string, { label: string; filter: ProductFilter }>;

export const SORTS = {
  sku: { label: 'SKU', sort: 'SKU' },
  title: { label: 'Title', sort: 'TITLE' },
  stock: { label: 'Stock', sort: 'STOCK' },
  updated: { label: 'Last change', sort: 'UPDATED_AT' },
} as const;

export interface ListState {
  search: string;
  filter: keyof typeof FILTERS | null;
  sort: keyof typeof SORTS;
  descending: boolean;
  after: string | null;
}

export function useListState(): ListState {
  return {
    search: useUrlParam('search') ?? '',
    filter: useUrlChoice('filter', FILTERS),
    sort: useUrlChoice('sort', SORTS) ?? 'sku',
    descending: useUrlParam('order') === 'descending',
    after: useUrlParam('after'),
  };
}
