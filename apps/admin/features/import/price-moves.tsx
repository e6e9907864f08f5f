import type { ReactNode } from 'react';
import { Notice } from '../../components/feedback/notice.tsx';
import { Status } from '../../components/feedback/status.tsx';
import { Section } from '../../components/layout/section.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { useFormat } from '../../lib/session.ts';
import type { Report } from './operations.ts';

type Move = NonNullable<Report['priceMoves']>[number];

const risesForGood = ({ stays, before, after }: Move): boolean => stays && Number(after) > Number(before);

/** Beside the button that stores the file. */
export function LastingRises({ report }: { report: Report }): ReactNode {
  const format = useFormat();
  const [first, ...others] = report.priceMoves?.filter(risesForGood) ?? [];
  if (!first) return null;
  const { sku, before, after, currency } = first;
  return (
    <Notice tone="warn" title="This file would raise live prices">
      {sku} would go from {format.money(before, currency)} to {format.money(after, currency)}
      {others.length > 0 && ', and others rise too'}. Check the stock counts first: a price that has risen in
      season does not come back down when a count is corrected.
    </Notice>
  );
}

export function PriceMoves({ report: { priceMoves, pricesMoved } }: { report: Report }): ReactNode {
  const format = useFormat();
  if (!priceMoves?.length || !pricesMoved) return null;
  const listed = pricesMoved > priceMoves.length ? ` ${format.number(priceMoves.length)} are listed.` : '';
  return (
    <Section
      flush
      title="Prices that would move"
      description={`Shoppers would see ${format.count(pricesMoved, 'new price')}.${listed}`}
    >
      <DataTable
        label="Prices that would move"
        maxHeight={280}
        rows={priceMoves}
        columns={[
          { header: 'SKU', cell: ({ sku }) => sku },
          { header: 'Now', numeric: true, cell: ({ before, currency }) => format.money(before, currency) },
          { header: 'After', numeric: true, cell: ({ after, currency }) => format.money(after, currency) },
          { header: 'Note', cell: (move) => risesForGood(move) && <Status tone="warn">Stays up</Status> },
        ]}
      />
    </Section>
  );
}
