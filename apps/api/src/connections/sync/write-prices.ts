import { afterWriting, beforeWriting } from '../rules/prices.ts';
import { chunksOf } from '../shops/replies.ts';
import { PricesRefused } from '../shops/shop.ts';
import { type Link, readLinks, saveLinks } from '../store/links.ts';
import { isChange, type PlannedPrice, planPrices } from './plan-writes.ts';
import { refreshVariants } from './read-variants.ts';
import { inRound, nowOf, type Round } from './round.ts';

const NOTICES_AT_ONCE = 200;
/** A write replaces whatever is there, so these many products are read just before, to catch an edit. */
const GROUPS_AT_ONCE = 10;

const mayWrite = ({ connection }: Round): boolean =>
  connection.writePrices || connection.state === 'DISCONNECTING';

function changeLinks(
  round: Round,
  variantIds: Iterable<string>,
  change: (link: Link) => Link,
): Promise<void> {
  return inRound(round, async (_tx, db) => {
    await saveLinks(db, (await readLinks(db, round.connection.id, 'variantId', variantIds)).map(change));
  });
}

/** Writes all sizes of one product. The price is worked out last of all, so it is never an older one. */
async function writeGroup(round: Round, groupId: string): Promise<void> {
  const changes = (await planPrices(round.context, round.connection, [groupId])).filter(isChange);
  if (changes.length === 0) return;
  const sent = new Map(changes.map(({ link, price }) => [link.variantId, price]));
  const sentFor = (link: Link): number => sent.get(link.variantId) ?? link.shopPrice;
  await changeLinks(round, sent.keys(), (link) =>
    mayWrite(round) ? beforeWriting(link, sentFor(link), nowOf(round)) : link,
  );
  if (!mayWrite(round)) return;
  await round.checkLock();
  try {
    const answer = await round.shop.setPrices(
      groupId,
      [...sent].map(([id, price]) => ({ id, price })),
    );
    const stored = new Map(answer.flatMap(({ id, price }) => (sent.has(id) ? [[id, price]] : [])));
    await changeLinks(round, stored.keys(), (link) =>
      afterWriting(link, sentFor(link), stored.get(link.variantId) ?? 0),
    );
  } catch (error) {
    if (!(error instanceof PricesRefused)) throw error;
    await changeLinks(round, sent.keys(), (link) => ({ ...link, refusal: error.message }));
  }
}

function needsLook(planned: PlannedPrice): boolean {
  const { link, restores } = planned;
  return isChange(planned) || link.unanswered.length > 0 || (restores && link.pause !== null);
}

function isTooSoon(round: Round, { link, restores }: PlannedPrice): boolean {
  return !restores && nowOf(round) < (link.writtenAt ?? -Infinity) + round.connection.writeSeconds * 1000;
}

/** Acts on the price notices until none is left, or the round's time is up. Says whether it got through them all. */
export async function writePrices(round: Round): Promise<boolean> {
  const { priceNotice } = round.context.prisma;
  const connectionId = round.connection.id;
  const timer = round.timer();
  for (let after = 0n; ;) {
    const notices = await priceNotice.findMany({
      where: { connectionId, id: { gt: after } },
      orderBy: { id: 'asc' },
      take: NOTICES_AT_ONCE,
    });
    if (notices.length === 0) return true;
    after = notices.at(-1)?.id ?? after;
    // By id, since a notice that has come in meanwhile may be of a newer price.
    const dismiss = (isDone: (groupId: string) => boolean): Promise<unknown> =>
      priceNotice.deleteMany({
        where: { id: { in: notices.flatMap(({ id, groupId }) => (isDone(groupId) ? id : [])) } },
      });

    // Switching writing on notices every price anew.
    const planned = mayWrite(round)
      ? await planPrices(
          round.context,
          round.connection,
          notices.map(({ groupId }) => groupId),
        )
      : [];
    const groups = Map.groupBy(planned.filter(needsLook), ({ link }) => link.groupId);
    await dismiss((groupId) => !groups.has(groupId));
    const due = [...groups].filter(([, sizes]) => !sizes.some((each) => isTooSoon(round, each)));
    for (const chunk of chunksOf(due, GROUPS_AT_ONCE)) {
      const groupIds = new Set(chunk.map(([groupId]) => groupId));
      await refreshVariants(
        round,
        planned.flatMap(({ link }) => (groupIds.has(link.groupId) ? link.variantId : [])),
      );
      for (const groupId of groupIds) await writeGroup(round, groupId);
      await dismiss((groupId) => groupIds.has(groupId));
      if (timer.isUp) return false;
    }
  }
}
