import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { PaceStatus } from '../../components/feedback/pace-status.tsx';
import { Section } from '../../components/layout/section.tsx';
import { TextLink } from '../../components/link.tsx';
import { QueryTable } from '../../components/table/query-table.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { PageEnd } from '../../lib/api/page-info.ts';
import { paths } from '../../lib/paths.ts';
import { useFormat } from '../../lib/session.ts';

const OffPaceQuery = graphql(
  `
    query OffPace($after: String) {
      productsByPace(first: 8, after: $after) {
        totalCount
        pageInfo {
          ...PageEnd
        }
        nodes {
          sku
          title
          currency
          stock
          postedPrice {
            amount
          }
          season {
            pace
            endsAt
          }
        }
      }
    }
  `,
  [PageEnd],
);

export function OffPace(): ReactNode {
  const format = useFormat();
  return (
    <Section
      flush
      title="Well ahead of or behind pace"
      description="Their stock is outside the range of eight projected seasons in ten, so the demand curve may be off."
    >
      <QueryTable
        label="Products off pace"
        noun="product"
        query={OffPaceQuery}
        pick={({ productsByPace }) => productsByPace}
        empty={<Text p="md">Every live season is on pace.</Text>}
        columns={[
          {
            header: 'Product',
            cell: ({ sku, title }) => (
              <TwoLines below={sku}>
                <TextLink href={paths.live(sku)}>{title}</TextLink>
              </TwoLines>
            ),
          },
          { header: 'Pace', cell: ({ season }) => <PaceStatus pace={season?.pace} /> },
          {
            header: 'Season ends',
            hideOnPhone: true,
            cell: ({ season }) => season && format.date(season.endsAt),
          },
          { header: 'Stock', numeric: true, cell: ({ stock }) => format.number(stock) },
          {
            header: 'Posted price',
            numeric: true,
            hideOnPhone: true,
            cell: ({ postedPrice, currency }) => format.money(postedPrice.amount, currency),
          },
        ]}
      />
    </Section>
  );
}
