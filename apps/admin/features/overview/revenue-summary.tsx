import type { ReactNode } from 'react';
import { Figure, Figures } from '../../components/layout/figures.tsx';
import { Section } from '../../components/layout/section.tsx';
import { TextLink } from '../../components/link.tsx';
import { paths } from '../../lib/paths.ts';
import { useFormat } from '../../lib/session.ts';
import type { Overview } from './overview-query.ts';

export function RevenueSummary({ overview }: { overview: Overview }): ReactNode {
  const format = useFormat();
  const { projectedRevenue, products, unplanned } = overview;
  return (
    <Section
      title="Projected revenue"
      description="For seasons that have not ended, with one plan for each product."
    >
      <Figures>
        {projectedRevenue.map(({ currency, live, liveProducts, planned, plannedProducts }) => (
          <Figure
            key={currency}
            label={currency}
            value={format.roughMoney(live + planned, currency)}
            hint={
              <>
                {liveProducts > 0 && (
                  <div>{`${format.roughMoney(live, currency)} live, from ${format.count(liveProducts, 'product')}`}</div>
                )}
                {plannedProducts > 0 && (
                  <div>{`${format.roughMoney(planned, currency)} planned, from ${format.count(plannedProducts, 'product')}`}</div>
                )}
              </>
            }
          />
        ))}
        <Figure
          label="Products with a scenario"
          value={`${format.number(products.totalCount - unplanned.totalCount)} of ${format.number(products.totalCount)}`}
          hint={
            unplanned.totalCount > 0 && (
              <TextLink inherit href={`${paths.products}?filter=unplanned`}>
                See those without one
              </TextLink>
            )
          }
        />
      </Figures>
    </Section>
  );
}
