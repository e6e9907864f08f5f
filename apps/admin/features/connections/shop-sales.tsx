import type { ReactNode } from 'react';
import { Section } from '../../components/layout/section.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { useFormat } from '../../lib/session.ts';
import type { Connection } from './operations.ts';
import { priceColumns } from './price-columns.tsx';

export function ShopSales({ connection }: { connection: Connection }): ReactNode {
  const { name, currency, writePrices } = connection;
  const { units, difference, latest } = connection.salesAtOtherPrices;
  const format = useFormat();
  if (latest.length === 0) return null;
  const when = writePrices
    ? 'before the price of Rungs had reached the shop'
    : 'at another price than Rungs would have posted';
  const amount = `${format.roughMoney(Math.abs(difference), currency)} ${difference < 0 ? 'less' : 'more'}`;
  return (
    <Section
      flush
      title={writePrices ? `Sold at an old price in ${name}` : `What Rungs would have posted in ${name}`}
      description={`In the last 30 days, ${format.count(units, 'unit')} sold ${when}. At its prices they come to ${amount}, though a different number might then have sold.`}
    >
      <DataTable<(typeof latest)[number]>
        label="Sales at other prices"
        rows={latest}
        maxHeight={360}
        columns={[
          { header: 'When', hideOnPhone: true, cell: ({ at }) => format.dateTime(at) },
          ...priceColumns(format, currency, ['The shop asked', 'Rungs’ price']),
          { header: 'Units', numeric: true, cell: ({ quantity }) => format.number(quantity) },
        ]}
      />
    </Section>
  );
}
