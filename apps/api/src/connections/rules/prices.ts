// A price in the shop is either the shop's own or one that Rungs wrote. Taking ours for theirs would make it the list
// price, and the one that is put back. So each price is noted before it is sent, and known when it is seen again.
import type { Draft } from '../../selling/promise/draft.ts';
import type { ShopTerms } from '../shops/shop.ts';
import type { Link } from '../store/links.ts';
import { toShop } from './amounts.ts';

/** A write that was never answered is taken to be lost once it has not shown for this long. */
const UNANSWERED_MILLISECONDS = 10 * 60_000;

/** Whether a season sets the product's price, or the promise of an earlier one does. */
export function isInSeason({ state: { ladder, listPrice }, price, at }: Draft): boolean {
  return ladder !== null && (at >= ladder.startsAt || price !== listPrice);
}

/** The price that the shop should have. */
export function wantedPrice(link: Link, draft: Draft, terms: ShopTerms): number {
  if (!isInSeason(draft)) return link.ownPrice;
  return draft.price === null ? link.shopPrice : toShop(draft.price, terms);
}

export interface PriceReading {
  readonly price: number;
  readonly inSeason: boolean;
  /** Rungs would have written this very price. */
  readonly isPosted: boolean;
  readonly writing: boolean;
  readonly at: number;
}

function afterChange(link: Link, { price, inSeason, isPosted, writing }: PriceReading): Link {
  if (price === link.shopPrice || link.unanswered.includes(price)) return link;
  const showsOurPrice = link.shopPrice !== link.ownPrice || link.unanswered.length > 0;
  const isOursToSet = inSeason && (writing || showsOurPrice);
  // Somebody has undone their edit, or Rungs was restored from a backup older than its last write.
  if (isOursToSet && isPosted) return { ...link, pause: null };
  return isOursToSet ? { ...link, pause: link.pause ?? 'ASKING' } : { ...link, ownPrice: price };
}

/** The link once the shop has been seen to charge `price`. */
export function afterReadingPrice(before: Link, reading: PriceReading): Link {
  const { price, inSeason, at } = reading;
  const expired = at - (before.writtenAt ?? 0) > UNANSWERED_MILLISECONDS;
  const unanswered = expired ? [] : before.unanswered.filter((sent) => sent !== price);
  const link = { ...afterChange(before, reading), shopPrice: price, unanswered };
  // With the season goes the question: the price that somebody set is now simply the shop's own.
  const isTheirs = !before.unanswered.includes(price);
  return link.pause && !inSeason
    ? { ...link, pause: null, ownPrice: isTheirs ? price : link.ownPrice }
    : link;
}

export function beforeWriting(link: Link, price: number, at: number): Link {
  return { ...link, unanswered: [...new Set([...link.unanswered, price])], writtenAt: at };
}

/** `stored` is what the shop made of the price that was sent. */
export function afterWriting(link: Link, sent: number, stored: number): Link {
  return {
    ...link,
    shopPrice: stored,
    unanswered: link.unanswered.filter((price) => price !== sent),
    refusal: null,
  };
}
