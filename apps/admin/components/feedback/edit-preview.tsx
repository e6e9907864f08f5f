import type { ReactNode } from 'react';
import { graphql, type ResultOf, type VariablesOf } from '../../lib/api/graphql.ts';
import { useLatest } from '../../lib/api/use-latest.ts';
import { useFormat } from '../../lib/session.ts';
import { Notice } from './notice.tsx';

const EditPreviewQuery = graphql(`
  query EditPreview($sku: String!, $stock: Int, $listPrice: Decimal) {
    product(sku: $sku) {
      currency
      style {
        code
      }
      editPreview(stock: $stock, listPrice: $listPrice) {
        priceBefore
        priceAfter
        stays
      }
    }
  }
`);

export interface EditPreview {
  product: ResultOf<typeof EditPreviewQuery>['product'];
  /** A form waits for the answer, so that no price moves unseen. */
  pending: boolean;
  /** The edit raises a price that would then stay up. */
  raises: boolean;
}

/** What an edit would do to the posted price. Null asks nothing. */
export function useEditPreview(edit: VariablesOf<typeof EditPreviewQuery> | null): EditPreview {
  const { answer, pending, problems } = useLatest(EditPreviewQuery, edit);
  const product = (edit && problems.length === 0 && answer?.data.product) || null;
  return { product, pending, raises: product?.editPreview?.stays === true };
}

export function EditPreviewNotice({ preview: { product } }: { preview: EditPreview }): ReactNode {
  const format = useFormat();
  if (!product?.editPreview) return null;
  const { priceBefore, priceAfter, stays } = product.editPreview;
  const money = (amount: string | null): string =>
    amount === null ? 'none' : format.money(amount, product.currency);
  const move = `from ${money(priceBefore)} to ${money(priceAfter)}${product.style ? ', for the whole style' : ''}`;
  return stays ? (
    <Notice tone="warn" title={`This raises the posted price ${move}`}>
      The season is under way, so the price stays up even if you put the stock back. Check the number.
    </Notice>
  ) : (
    <Notice>This changes the posted price {move}.</Notice>
  );
}
