import type { graphql } from '../../../lib/api/graphql.ts';
import { useUrlChoice, useUrlParam } from '../../../lib/url-state.ts';

export type ProductFilter = ReturnType<typeof graphql.scalar<'ProductFilter'>>;

/** The keys are the values of `?filter=`. */
export const FILTERS = {
  live: { label: 'Live', filter: { live: true } },
  ahead: { label: 'Ahead of pace', filter: { pace: 'AHEAD' } },
  'on-pace': { label: 'On pace', filter: { pace: 'ON_PACE' } },
  behind: { label: 'Behind pace', filter: { pace: 'BEHIND' } },
  'weak-fit': { label: 'Weak fit', filter: { weakFit: true } },
  unpublished: { label: 'Planned, not live', filter: { planned: true, live: false } },
  unplanned: { label: 'No scenario', filter: { planned: false } },
  'rewards-waiting': { label: 'Rewards waiting', filter: { rewardsWaiting: true } },
  outdated: { label: 'Needs recomputing', filter: { outdated: true } },
  'sold-out': { label: 'Sold out', filter: { soldOut: true } },
  'off-sale': { label: 'Off sale', filter: { status: 'OFF_SALE' } },
  archived: { label: 'Archived', filter: { status: 'ARCHIVED' } },
  sample: { label: 'Samples', filter: { sample: true } },
} satisfies Record<string, { label: string; filter: ProductFilter }>;

export const SORTS = {
  sku: { label: 'SKU', sort: 'SKU' },
  title: { label: 'Title', sort: 'TITLE' },
  stock: { label: 'Stock', sort: 'STOCK' },
  price: { label: 'Price', sort: 'PRICE' },
  revenue: { label: 'Revenue so far', sort: 'SEASON_REVENUE' },
  pace: { label: 'Pace', sort: 'PACE' },
  updated: { label: 'Last change', sort: 'UPDATED_AT' },
} as const;

/** The keys are parameters of the address, and fields of the API's filter. */
export const LABELS = {
  collection: { label: 'Collection', kind: 'COLLECTION' },
  type: { label: 'Type', kind: 'TYPE' },
  vendor: { label: 'Vendor', kind: 'VENDOR' },
  tag: { label: 'Tag', kind: 'TAG' },
} as const;

export interface ListState {
  labels: Record<keyof typeof LABELS, string | null>;
  /** A row for each product, where a style would have one. */
  eachSize: boolean;
  /** The sort or filter is about one product's stock, so styles cannot be folded. */
  byStock: boolean;
  search: string;
  filter: keyof typeof FILTERS | null;
  sort: keyof typeof SORTS;
  descending: boolean;
  after: string | null;
}

export function useListState(): ListState {
  const filter = useUrlChoice('filter', FILTERS);
  const sort = useUrlChoice('sort', SORTS) ?? 'sku';
  const byStock = sort === 'stock' || filter === 'sold-out';
  const byStatus = ['off-sale', 'archived'].includes(useUrlParam('filter') ?? '');
  return {
    search: useUrlParam('search') ?? '',
    labels: {
      collection: useUrlParam('collection'),
      type: useUrlParam('type'),
      vendor: useUrlParam('vendor'),
      tag: useUrlParam('tag'),
    },
    eachSize: useUrlParam('sizes') === 'each' || byStock || byStatus,
    byStock,
    filter,
    sort,
    descending: useUrlParam('order') === 'descending',
    after: useUrlParam('after'),
  };
}

export function filterOf({ filter, labels, eachSize }: ListState): ProductFilter {
  return { ...(filter && FILTERS[filter].filter), ...labels, onePerStyle: !eachSize };
}
