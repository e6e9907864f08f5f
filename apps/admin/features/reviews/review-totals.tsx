import type { ReactNode } from 'react';
import { Figure, Figures } from '../../components/layout/figures.tsx';
import { Section } from '../../components/layout/section.tsx';
import type { Format } from '../../lib/format/format.ts';
import { gainRange } from '../../lib/format/gain.ts';
import { useFormat } from '../../lib/session.ts';
import type { Standing } from './operations.ts';

type Totals = Standing['totals'][number];

/** "12 rise, by up to 9%; 3 fall, by up to 15%". */
export function describeChanges(format: Format, { rises, cuts, largestRise, largestCut }: Totals): string {
  const moves = [
    rises > 0 &&
      `${format.count(rises, 'price rises', 'prices rise')}, by up to ${format.percent(largestRise)}`,
    cuts > 0 && `${format.count(cuts, 'price falls', 'prices fall')}, by up to ${format.percent(largestCut)}`,
  ];
  return moves.filter(Boolean).join('; ') || 'No price changes at the start';
}

export function ReviewTotals({ totals }: { totals: Totals }): ReactNode {
  const format = useFormat();
  const { currency, rows, expectedRevenue, expectedMargin, withoutCost, warned, gainOverList: gain } = totals;
  const atList = (amount: number | null): string | false =>
    gain !== null &&
    amount !== null &&
    `${format.roughMoney(amount - gain.estimate, currency)} by staying at list`;
  return (
    <Section title={`Totals in ${currency}`} description={`${describeChanges(format, totals)}.`}>
      <Figures>
        <Figure
          label="Ticked"
          value={format.count(rows, 'style')}
          hint={warned > 0 && `${format.number(warned)} with a warning`}
        />
        <Figure
          label="Expected revenue"
          value={format.roughMoney(expectedRevenue, currency)}
          hint={atList(expectedRevenue)}
        />
        <Figure
          label="Expected margin"
          value={format.roughMoney(expectedMargin, currency)}
          hint={
            withoutCost > 0
              ? `${format.count(withoutCost, 'style')} without a cost left out`
              : atList(expectedMargin)
          }
        />
        {gain && (
          <Figure
            label="Estimated gain over list"
            value={format.roughMoney(gain.estimate, currency, { signed: true })}
            hint={`${gainRange(format, gain, currency)}, if all do poorly or well together`}
          />
        )}
      </Figures>
    </Section>
  );
}
