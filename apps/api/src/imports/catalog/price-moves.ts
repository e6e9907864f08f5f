import { optionalAmount } from '../../catalog/amounts.ts';
import { previewPrices, type PriceMove } from '../../selling/products/preview-prices.ts';
import { prepared } from '../../selling/store/sql.ts';
import type { Services } from '../../server/runtime/context.ts';
import { MAX_PREVIEW_ROWS, type Tally } from '../importer.ts';
import type { EntryChange } from './compare-entry.ts';

const amount = (minor: bigint | null): number | null => (minor === null ? null : Number(minor));

/** Adds the posted prices that these changes would move. Rises that cannot be taken back are listed first. */
export async function addPriceMoves(services: Services, changes: EntryChange[], tally: Tally): Promise<void> {
  const moves: PriceMove[] = [];
  const edits = changes.flatMap(({ before, after, styleCode }) => {
    if (!before || (before.stock === after.stock && before.listPrice === after.listPrice)) return [];
    if (before.liveLadderId !== null) {
      // A list price that takes a product out of its style is not the style's.
      const relists = before.listPrice !== after.listPrice && styleCode === before.styleCode;
      return {
        productId: before.id,
        stock: after.stock,
        ...(relists && { listPrice: amount(after.listPrice) }),
      };
    }
    if (before.listPrice === after.listPrice || before.currency !== after.currency) return [];
    if (before.promisedUntil) return { productId: before.id, listPrice: amount(after.listPrice) };
    moves.push({
      sku: after.sku,
      currency: after.currency,
      before: amount(before.listPrice),
      after: amount(after.listPrice),
      stays: false,
    });
    return [];
  });
  if (edits.length > 0)
    moves.push(...(await previewPrices(prepared(services.pool), services, edits)).values());
  const shown = moves.map((move) => ({
    ...move,
    before: optionalAmount(move.before, move.currency),
    after: optionalAmount(move.after, move.currency),
  }));
  tally.pricesMoved = (tally.pricesMoved ?? 0) + moves.length;
  tally.priceMoves = [...(tally.priceMoves ?? []), ...shown]
    .sort((a, b) => Number(b.stays) - Number(a.stays))
    .slice(0, MAX_PREVIEW_ROWS);
}
