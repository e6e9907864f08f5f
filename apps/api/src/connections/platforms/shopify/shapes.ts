import { z } from 'zod';
import { listOf } from '../../shops/replies.ts';
import { ShopError, type ShopTerms } from '../../shops/shop.ts';

export const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';

const pageInfo = z.object({ hasNextPage: z.boolean(), endCursor: z.string().max(2000).nullable() });

export const nodesOf = <Node extends z.ZodType>(node: Node): z.ZodObject<{ nodes: z.ZodArray<Node> }> =>
  z.object({ nodes: listOf(node) });

export const pageOf = <Node extends z.ZodType>(
  node: Node,
): z.ZodObject<{ nodes: z.ZodArray<Node>; pageInfo: typeof pageInfo }> =>
  z.object({ nodes: listOf(node), pageInfo });

/** Null after the last page. */
export function nextCursor(
  page: { pageInfo: z.output<typeof pageInfo> },
  after: string | null,
): string | null {
  const { hasNextPage, endCursor } = page.pageInfo;
  if (hasNextPage && (endCursor === null || endCursor === after))
    throw new ShopError("The shop's pages do not advance.");
  return hasNextPage ? endCursor : null;
}

export const decimal = z.string().regex(/^-?\d{1,12}(\.\d{1,20})?$/);

export const wholeOf = (amount: string, { decimals }: ShopTerms): number =>
  Math.round(Number(`${amount}e${decimals}`));

export const decimalOf = (whole: number, { decimals }: ShopTerms): string =>
  (whole / 10 ** decimals).toFixed(decimals);

/** Shopify's ids are addresses that end in a number, and only the number is kept. */
export const numberInId = z
  .string()
  .regex(/^gid:\/\/shopify\/\w+\/\d{1,20}$/)
  .transform((gid) => gid.slice(gid.lastIndexOf('/') + 1));

export const gid = (type: string, id: string): string => `gid://shopify/${type}/${id}`;
