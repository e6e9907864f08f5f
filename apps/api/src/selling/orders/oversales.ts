import { MAX_STOCK } from '../../catalog/limits.ts';
import type { Draft } from '../promise/draft.ts';
import { isoTime, milliseconds, type Reader } from '../store/sql.ts';

interface Oversale {
  /** The sale's id. */
  readonly id: string;
  readonly productId: string;
  oversold: number;
  oversoldAt: number;
  /** No stock has come in since, so its customer still waits for the next unit. */
  open: boolean;
}

const OVERSALES = `
  SELECT id, "productId", oversold, ${milliseconds('"oversoldAt"')} AS "oversoldAt", NOT EXISTS (
    SELECT FROM "StockMovement" WHERE "productId" = line."productId" AND delta > 0 AND at > line."oversoldAt") AS open
  FROM "OrderLine" line WHERE oversold > 0 AND "productId" = ANY($1) ORDER BY id`;

/**
 * Moves stock for orders. Stock never goes under zero, so units sold beyond it are kept here, and a unit that comes
 * back makes one of them good before it goes on sale. The stock then ends the same in whatever order news arrives.
 */
export class Oversales {
  readonly #changed = new Set<Oversale>();

  private constructor(private readonly all: Oversale[]) {}

  /** Read under the locks of the products. */
  static async of(db: Reader, productIds: readonly string[]): Promise<Oversales> {
    return new Oversales(productIds.length > 0 ? await db.query<Oversale>(OVERSALES, [productIds]) : []);
  }

  take(draft: Draft, saleId: string, units: number): void {
    const { id: productId, stock } = draft.state;
    if (stock === null) return;
    if (stock > 0) draft.setStock(Math.max(0, stock - units), { kind: 'SALE', saleId });
    if (units <= stock) return;
    const known = this.all.find(({ id }) => id === saleId);
    const oversale = known ?? { id: saleId, productId, oversold: 0, oversoldAt: draft.at, open: true };
    if (!known) this.all.push(oversale);
    Object.assign(oversale, {
      oversold: oversale.oversold + units - stock,
      oversoldAt: draft.at,
      open: true,
    });
    this.#changed.add(oversale);
  }

  giveBack(draft: Draft, saleId: string, units: number): void {
    const { id: productId, stock } = draft.state;
    if (stock === null) return;
    const own = this.all.filter(({ id }) => id === saleId);
    const waiting = this.all.filter((each) => stock === 0 && each.open && each.productId === productId);
    let left = units;
    for (const oversale of [...own, ...waiting]) {
      const madeGood = Math.min(left, oversale.oversold);
      oversale.oversold -= madeGood;
      left -= madeGood;
      if (madeGood > 0) this.#changed.add(oversale);
    }
    if (left > 0) draft.setStock(Math.min(stock + left, MAX_STOCK), { kind: 'RETURN', saleId });
  }

  /** The columns of the order lines that have changed. */
  get changes(): { id: string; oversold: number; oversoldAt: string | null }[] {
    return [...this.#changed].map(({ id, oversold, oversoldAt }) => ({
      id,
      oversold,
      oversoldAt: isoTime(oversoldAt),
    }));
  }
}
