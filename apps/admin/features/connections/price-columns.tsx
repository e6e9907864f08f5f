import { TextLink } from '../../components/link.tsx';
import type { Column } from '../../components/table/data-table.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import type { Format } from '../../lib/format/format.ts';
import { paths } from '../../lib/paths.ts';

interface Row {
  sku: string;
  title: string;
  shopPrice: string;
  rungsPrice: string | null;
}

/** A product, with the shop's price and that of Rungs under the two headers. */
export function priceColumns(
  format: Format,
  currency: string,
  [shop, rungs]: [string, string],
): Column<Row>[] {
  return [
    {
      header: 'Product',
      cell: ({ sku, title }) => (
        <TwoLines below={sku}>
          <TextLink href={paths.product(sku)}>{title}</TextLink>
        </TwoLines>
      ),
    },
    { header: shop, numeric: true, cell: ({ shopPrice }) => format.money(shopPrice, currency) },
    { header: rungs, numeric: true, cell: ({ rungsPrice }) => format.money(rungsPrice, currency) },
  ];
}
