import { useState } from 'react';
import type { ProductFilter } from '../list/list-state.ts';

/** The products that a bulk action covers. */
export interface Scope {
  skus?: string[];
  search?: string | null;
  filter?: ProductFilter | null;
}

export interface ProductSelection {
  keys: ReadonlySet<string>;
  count: number;
  /** How many match the search and filter, on all pages. */
  total: number;
  scope: Scope;
  onChange: (skus: Set<string>) => void;
  selectAll: () => void;
}

/** Ticked products, kept from page to page, or everything that matches. A new search or filter starts afresh. */
export function useSelection(
  matching: Scope,
  page: readonly { sku: string }[],
  total: number,
): ProductSelection {
  const list = JSON.stringify(matching);
  const [state, setState] = useState<{ list: string; skus: Set<string> | 'all' }>({ list, skus: new Set() });
  if (state.list !== list) setState({ list, skus: new Set() });
  const { skus } = state;
  return {
    keys: skus === 'all' ? new Set(page.map(({ sku }) => sku)) : skus,
    count: skus === 'all' ? total : skus.size,
    total,
    scope: skus === 'all' ? matching : { skus: [...skus] },
    onChange: (ticked) => setState({ list, skus: ticked }),
    selectAll: () => setState({ list, skus: 'all' }),
  };
}
