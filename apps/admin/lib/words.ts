import type { graphql } from './api/graphql.ts';

export type PolicyKind = ReturnType<typeof graphql.scalar<'PolicyKind'>>;

export const POLICY_NAMES: Record<PolicyKind, string> = {
  RECOMMENDED: 'Recommended',
  PACED_LADDER: 'Paced ladder',
  STOCK_LADDER: 'Stock ladder',
  FIXED: 'One fixed price',
  GUARANTEED: 'The paper’s ladder',
  DISCOUNTED: 'The paper’s ladder, tuned',
  MYOPIC_OPTIMAL: 'Free-moving price',
  CUSTOM_LADDER: 'Your own ladder',
  CALENDAR: 'Markdown calendar',
};

export const ROLE_NAMES: Record<string, string> = {
  ADMIN: 'Admin',
  MERCHANDISER: 'Merchandiser',
  VIEWER: 'Viewer',
  CHECKOUT: 'Checkout',
  STOREFRONT: 'Storefront',
};
