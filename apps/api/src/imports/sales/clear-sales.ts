import { recordAudit } from '../../access/record-audit.ts';
import { requireProduct } from '../../catalog/load-products.ts';
import type { Context } from '../../server/runtime/context.ts';
import { inImportTurn } from '../import-turn.ts';

/** Returns how many rows it deleted. */
export async function clearImportedSales(context: Context, sku: string): Promise<number> {
  const { id: productId } = await requireProduct(context, sku);
  return inImportTurn(context, async (tx) => {
    const { count } = await tx.importedSale.deleteMany({ where: { productId } });
    await tx.importedSpan.deleteMany({ where: { productId } });
    const summary = `Deleted ${count} imported sales rows of ${sku}.`;
    await recordAudit(tx, context, { action: 'importedSalesDelete', subjectId: productId, summary });
    return count;
  });
}
