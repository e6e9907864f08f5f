import type { ReactNode } from 'react';
import { Empty } from '../../components/feedback/empty.tsx';
import { DialogButton } from '../../components/forms/dialog-button.tsx';
import { Section } from '../../components/layout/section.tsx';
import { QueryTable } from '../../components/table/query-table.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { PageEnd } from '../../lib/api/page-info.ts';
import { useSession } from '../../lib/session.ts';
import { AdjustStockDialog } from './adjust-stock-dialog.tsx';

const LedgerQuery = graphql(
  `
    query StockLedger($sku: String!, $after: String) {
      product(sku: $sku) {
        stockMovements(first: 15, after: $after) {
          totalCount
          pageInfo {
            ...PageEnd
          }
          nodes {
            at
            kind
            delta
            stockAfter
            reason
            recordedBy
          }
        }
      }
    }
  `,
  [PageEnd],
);

const KINDS = { SALE: 'Sale', RETURN: 'Return', COUNT: 'Count', ADJUSTMENT: 'Adjustment' };

export function StockLedger({ sku }: { sku: string }): ReactNode {
  const { canPlan, format } = useSession();
  const adjust = (
    <DialogButton label="Adjust stock" variant="default">
      {(close) => <AdjustStockDialog sku={sku} onClose={close} />}
    </DialogButton>
  );
  return (
    <Section
      flush
      title="Stock movements"
      description="They always add up to the stock on hand."
      actions={canPlan && adjust}
    >
      <QueryTable
        label="Stock movements"
        noun="movement"
        query={LedgerQuery}
        variables={{ sku }}
        pick={({ product }) => product?.stockMovements}
        empty={<Empty title="The stock has not been counted yet" />}
        columns={[
          {
            header: 'Movement',
            cell: ({ at, kind, reason, recordedBy }) => (
              <TwoLines below={`${format.dateTime(at)}${recordedBy ? `, by ${recordedBy}` : ''}`}>
                {KINDS[kind]}
                {reason && `: ${reason}`}
              </TwoLines>
            ),
          },
          {
            header: 'Change',
            numeric: true,
            cell: ({ delta }) => `${delta > 0 ? '+' : ''}${format.number(delta)}`,
          },
          { header: 'Stock after', numeric: true, cell: ({ stockAfter }) => format.number(stockAfter) },
        ]}
      />
    </Section>
  );
}
