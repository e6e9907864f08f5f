import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Section } from '../../components/layout/section.tsx';
import { TextLink } from '../../components/link.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import { paths } from '../../lib/paths.ts';
import { useFormat } from '../../lib/session.ts';
import type { Seller } from './operations.ts';

const NEXT_STEPS: Record<Seller['nextStep'], string> = {
  NOTHING: 'Nothing: leave it to the ladder',
  REORDER: 'Reorder: it runs out early',
  RECOMPUTE: 'Recompute: it is well ahead',
  HOLD_OR_CUT: 'Compare holding with a cut',
  COUNT_STOCK: 'Count its stock',
  CLOSE_SEASON: 'Close its season',
};

interface SellersProps {
  title: string;
  description: string;
  sellers: readonly Seller[];
  currency: string;
}

export function Sellers({ title, description, sellers, currency }: SellersProps): ReactNode {
  const format = useFormat();
  if (sellers.length === 0) return null;
  return (
    <Section flush title={title} description={description}>
      <DataTable
        label={title}
        rows={sellers}
        rowKey={({ sku }) => sku}
        columns={[
          {
            header: 'Style',
            cell: ({ sku, style, title: name }) => (
              <TwoLines below={style ?? sku}>
                <TextLink href={style ? paths.styleTrading(style) : paths.live(sku)}>{name}</TextLink>
              </TwoLines>
            ),
          },
          {
            header: 'Next step',
            cell: ({ sku, nextStep }) =>
              nextStep === 'NOTHING' ? (
                <Text c="dimmed">{NEXT_STEPS[nextStep]}</Text>
              ) : (
                <TextLink href={paths.live(sku)}>{NEXT_STEPS[nextStep]}</TextLink>
              ),
          },
          {
            header: 'Revenue',
            numeric: true,
            cell: ({ summary: { actual, planned } }) => (
              <TwoLines below={`plan ${format.roughMoney(planned.revenue, currency)}`}>
                {format.roughMoney(actual.revenue, currency)}
              </TwoLines>
            ),
          },
          {
            header: 'Sell-through',
            numeric: true,
            hideOnPhone: true,
            cell: ({ summary }) => format.percent(summary.actual.sellThrough),
          },
          {
            header: 'Weeks of cover',
            numeric: true,
            hideOnPhone: true,
            cell: ({ summary }) => format.number(summary.actual.weeksOfCover, 1),
          },
        ]}
      />
    </Section>
  );
}
