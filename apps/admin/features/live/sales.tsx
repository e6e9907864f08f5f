import type { ReactNode } from 'react';
import { Empty } from '../../components/feedback/empty.tsx';
import { Section } from '../../components/layout/section.tsx';
import { QueryTable } from '../../components/table/query-table.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { PageEnd } from '../../lib/api/page-info.ts';
import { useFormat } from '../../lib/session.ts';

const SalesQuery = graphql(
  `
    query Sales($sku: String!, $after: String) {
      product(sku: $sku) {
        sales(first: 15, after: $after) {
          totalCount
          pageInfo {
            ...PageEnd
          }
          nodes {
            createdAt
            quantity
            returnedQuantity
            unitPrice
            total
            currency
          }
        }
      }
    }
  `,
  [PageEnd],
);

export function Sales({ sku }: { sku: string }): ReactNode {
  const format = useFormat();
  return (
    <Section flush>
      <QueryTable
        label="Sales"
        noun="sale"
        query={SalesQuery}
        variables={{ sku }}
        pick={({ product }) => product?.sales}
        empty={<Empty title="No sales yet">They appear here as your checkout records them.</Empty>}
        columns={[
          {
            header: 'Time',
            cell: ({ createdAt, returnedQuantity }) => (
              <TwoLines below={returnedQuantity > 0 && `${format.number(returnedQuantity)} returned`}>
                {format.dateTime(createdAt)}
              </TwoLines>
            ),
          },
          { header: 'Units', numeric: true, cell: ({ quantity }) => format.number(quantity) },
          {
            header: 'Price',
            numeric: true,
            cell: ({ unitPrice, currency }) => format.money(unitPrice, currency),
          },
          {
            header: 'Total',
            numeric: true,
            hideOnPhone: true,
            cell: ({ total, currency }) => format.money(total, currency),
          },
        ]}
      />
    </Section>
  );
}
