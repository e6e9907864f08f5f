import type { Connection } from '@rungs/db';
import type { Draft } from '../../selling/promise/draft.ts';
import { loadDraft } from '../../selling/store/load-states.ts';
import { prepared } from '../../selling/store/sql.ts';
import type { Context } from '../../server/runtime/context.ts';
import { isInSeason, wantedPrice } from '../rules/prices.ts';
import { type Link, readLinks } from '../store/links.ts';

export interface PlannedPrice {
  readonly link: Link;
  readonly draft: Draft;
  /** In the shop's units. It is the shop's present price where Rungs must keep its hands off. */
  readonly price: number;
  /** It is the shop's own price that goes back. */
  readonly restores: boolean;
}

/** The ladders of paused products. Their other sizes wait too, as all have one price. */
async function pausedLadders(
  { prisma }: Context,
  connectionId: string,
): Promise<Set<string | null | undefined>> {
  const rows = await prisma.$queryRaw<{ ladderId: string | null }[]>`
    SELECT DISTINCT (SELECT "liveLadderId" FROM "Product" WHERE id = "productId") AS "ladderId"
    FROM "ProductLink" WHERE "connectionId" = ${connectionId} AND pause IS NOT NULL AND NOT gone`;
  return new Set(rows.map(({ ladderId }) => ladderId));
}

/** The price that each variant of these groups should have at this moment. */
export async function planPrices(
  context: Context,
  connection: Connection,
  groupIds: Iterable<string>,
): Promise<PlannedPrice[]> {
  const links = (await readLinks(prepared(context.pool), connection.id, 'groupId', groupIds)).filter(
    ({ gone }) => !gone,
  );
  const paused = await pausedLadders(context, connection.id);
  const drafts = await Promise.all(links.map(({ productId }) => loadDraft(context, productId)));
  const leaving = connection.state === 'DISCONNECTING';
  return links.flatMap((link, index) => {
    const draft = drafts[index];
    if (!draft) return [];
    const restores = leaving || !isInSeason(draft);
    const handsOff = link.pause !== null || (!restores && paused.has(draft.state.ladder?.id));
    const wanted = leaving ? link.ownPrice : wantedPrice(link, draft, connection);
    return [{ link, draft, restores, price: handsOff ? link.shopPrice : wanted }];
  });
}

export const isChange = ({ link, price }: PlannedPrice): boolean => price !== link.shopPrice;
