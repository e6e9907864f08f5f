import { toWords } from '../options.ts';
import { bullets, count, formatNumber, table } from '../output/print.ts';
import { graphql, type ResultOf } from './graphql.ts';

export const CONNECTION = graphql(`
  fragment Connection on Connection {
    id
    name
    platform
    address
    currency
    taxIncluded
    writePrices
    health
    lagSeconds
    lastError
    lastErrorAt
    productCount
    warnings
    edits {
      sku
      shopPrice
      rungsPrice
      kept
    }
    salesAtOtherPrices {
      units
      difference
    }
  }
`);
export type Connection = ResultOf<typeof CONNECTION>;

export const REVIEW = graphql(`
  fragment Review on ShopPriceReview {
    rises
    cuts
    changes {
      sku
      title
      shopPrice
      rungsPrice
    }
  }
`);

function notesOn({
  name,
  platform,
  health,
  lastError,
  warnings,
  edits,
  salesAtOtherPrices: { units },
}: Connection): string[] {
  const notes = [
    ...(health === 'FAILING' ? [lastError ?? ''] : []),
    ...edits.flatMap(({ sku, shopPrice, kept }) =>
      kept ? [] : `${sku} is paused: somebody set it to ${shopPrice} in the shop.`,
    ),
    ...(units > 0
      ? [`${count(units, 'unit')} sold at another price than the posted one in the last 30 days.`]
      : []),
    ...(platform === 'SHOPIFY' ? ['The Shopify connection has not been tried on a live store.'] : []),
    ...warnings,
  ];
  return notes.map((note) => `${name}: ${note}`);
}

export function describeConnections(connections: Connection[]): string[] {
  if (connections.length === 0) return ['No shop is connected.'];
  const rows = connections.map((each) => [
    each.id,
    each.name,
    toWords(each.platform),
    toWords(each.health),
    each.writePrices ? 'writing' : 'watching',
    each.productCount,
    each.lagSeconds,
  ]);
  return [
    table(['Id', 'Name', 'Platform', 'Health', 'Prices', 'Products', 'Lag (s)'], rows),
    bullets(connections.flatMap(notesOn)),
  ];
}

export function describeReview({ rises, cuts, changes }: ResultOf<typeof REVIEW>): (string | false)[] {
  const rows = changes.map(({ sku, title, shopPrice, rungsPrice }) => [sku, title, shopPrice, rungsPrice]);
  return [
    rows.length > 0 && table(['SKU', 'Title', 'In the shop', 'Becomes'], rows),
    `Writing raises ${count(rises, 'price')} and cuts ${formatNumber(cuts)}.`,
  ];
}
