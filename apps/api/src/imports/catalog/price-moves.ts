import { optionalAmount } from '../../catalog/amounts.ts';
import { previewChanges } from '../../selling/products/preview-prices.ts';
import { prepared } from '../../selling/store/sql.ts';
import type { Services } from '../../server/runtime/context.ts';
import { MAX_PREVIEW_ROWS, type Tally } from '../importer.ts';
import type { EntryChange } from './compare-entry.ts';

function mayMovePrices({ before, after, styleCode }: EntryChange): boolean {
  if (!before) return styleCode !== null;
  const differs =
    before.stock !== after.stock || before.listPrice !== after.listPrice || before.styleCode !== styleCode;
  return differs && before.currency === after.currency;
}

/** Adds the posted prices that these changes would move. Rises that cannot be taken back are listed first. */
export async function addPriceMoves(services: Services, changes: EntryChange[], tally: Tally): Promise<void> {
  const moves = await previewChanges(prepared(services.pool), services, changes.filter(mayMovePrices));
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
