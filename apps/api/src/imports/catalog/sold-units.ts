import type { Transaction } from '../../server/runtime/context.ts';
import type { CatalogEntry } from './catalog-entry.ts';

/** What a product's ledger says about a file's count. */
interface Ledger {
  sku: string;
  stock: number;
  /** Null unless the file's mark is one of the product's entries. */
  stockAtMark: number | null;
  /** Net of returns, since the mark or else since the last count. */
  sold: number;
  /** The product once had exactly the file's stock. */
  wasLevel: boolean;
}

export interface SafeCount {
  stock: number;
  warning?: string;
}

function safeCount(counted: number, { stock, stockAtMark, sold, wasLevel }: Ledger, own: boolean): SafeCount {
  const units = sold === 1 ? '1 unit has' : `${sold} units have`;
  if (stockAtMark !== null) {
    if (counted === stockAtMark) return { stock };
    const left = Math.max(0, counted - sold);
    return {
      stock: left,
      ...(sold > 0 && {
        warning: `${units} sold since the export, so the stock of ${counted} becomes ${left}.`,
      }),
    };
  }
  if (counted <= stock || sold <= 0) return { stock: counted };
  if (own && wasLevel)
    return { stock, warning: `${units} sold since the stock was ${counted}, so it stays at ${stock}.` };
  return {
    stock: counted,
    warning: `The stock goes up from ${stock} to ${counted}, though ${units} sold since the last count. If the file is older than those sales, they would be for sale again.`,
  };
}

/** By SKU, for the entries that change a known stock. Our own export never brings sold units back; other files get a warning. */
export async function safeCounts(
  db: Transaction,
  entries: CatalogEntry[],
  own: boolean,
): Promise<Map<string, SafeCount>> {
  if (entries.length === 0) return new Map();
  const given = JSON.stringify(
    entries.map(({ sku, stock, stockMark }) => ({ sku, counted: stock, mark: stockMark })),
  );
  const ledgers = await db.$queryRaw<(Ledger & { counted: number })[]>`
    SELECT given.sku, counted, p.stock, marked."stockAfter" AS "stockAtMark", moved.*
    FROM json_to_recordset(${given}::json) AS given (sku text, counted int, mark bigint)
    CROSS JOIN LATERAL (SELECT id, stock FROM "Product" WHERE sku = given.sku LIMIT 1) p
    LEFT JOIN LATERAL (SELECT id, "stockAfter" FROM "StockMovement" WHERE "productId" = p.id AND id = mark LIMIT 1) marked ON true
    CROSS JOIN LATERAL (
      SELECT coalesce(bool_or("stockAfter" = counted), false) AS "wasLevel",
        coalesce(-sum(delta) FILTER (WHERE kind IN ('SALE', 'RETURN') AND id > coalesce(marked.id, "lastCount", 0)), 0)::float8 AS sold
      FROM (SELECT *, max(id) FILTER (WHERE kind = 'COUNT') OVER () AS "lastCount" FROM "StockMovement" WHERE "productId" = p.id) ledger
    ) moved`;
  return new Map(ledgers.map((ledger) => [ledger.sku, safeCount(ledger.counted, ledger, own)]));
}
