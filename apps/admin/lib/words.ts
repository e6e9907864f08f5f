import type { PolicyKind } from '@rungs/pricing-core';

export type { PolicyKind };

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

export const POLICY_SUMMARIES: Record<PolicyKind, string> = {
  RECOMMENDED: 'Whichever method earns most within your rules while no shopper gains by waiting.',
  PACED_LADDER: 'The price steps up when sales run ahead of pace, and holds or slides when they lag.',
  STOCK_LADDER: 'The price rises as stock sells, whatever the date.',
  FIXED: 'The best single price for the whole season.',
  GUARANTEED:
    'Chen and Farias’s ladder: it rises with each sale, and is proven to earn at least 29% of the best possible.',
  DISCOUNTED: 'Chen and Farias’s ladder, adjusted to earn more in this market.',
  MYOPIC_OPTIMAL:
    'Rises and falls with the pace of sales. It earns most if nobody waits, but usually rewards those who do.',
  CUSTOM_LADDER: 'Your own prices, by units left.',
  CALENDAR: 'Your own prices, by date.',
};
