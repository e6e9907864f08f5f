import { SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { moneyAxis, seasonAxis, unitsAxis } from '../../../components/chart/axes.ts';
import { Chart } from '../../../components/chart/chart.tsx';
import type { Series } from '../../../components/chart/types.ts';
import { Section } from '../../../components/layout/section.tsx';
import { useFormat } from '../../../lib/session.ts';
import type { Solved } from './evaluation.ts';
import { waitingWindows } from './marks.ts';
import { fixedSteps, pricePath } from './price-path.ts';

export function SeasonCharts({ policy, input, startsAt }: Solved): ReactNode {
  const format = useFormat();
  const x = seasonAxis(format, startsAt, input.market.days);
  const { path } = policy.projection;
  const fan = { name: 'Expected', bandName: 'Eight seasons in ten' };
  const stock: Series = {
    ...fan,
    shape: 'line',
    points: path.map(({ day, stock: { mean, low, high } }) => ({ x: day, y: mean, low, high })),
  };
  const price: Series = {
    ...(fixedSteps(input.policy) ? { name: 'Price' } : fan),
    ...pricePath(input.policy, path),
  };
  return (
    <Section title="Through the season">
      <SimpleGrid type="container" cols={{ base: 1, '520px': 2 }} spacing="lg">
        <Chart title="Units left" height={190} x={x} y={unitsAxis(format, 'Units left')} series={[stock]} />
        <Chart
          title="Posted price"
          height={190}
          x={x}
          y={moneyAxis(format, 'Price', policy.currency)}
          series={[price]}
          marks={waitingWindows(policy)}
        />
      </SimpleGrid>
    </Section>
  );
}
