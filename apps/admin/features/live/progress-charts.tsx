import { SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { moneyAxis, seasonAxis, unitsAxis } from '../../components/chart/axes.ts';
import { Chart } from '../../components/chart/chart.tsx';
import type { Series } from '../../components/chart/types.ts';
import { LoadError } from '../../components/feedback/loaded.tsx';
import { Section } from '../../components/layout/section.tsx';
import { useFormat } from '../../lib/session.ts';
import type { LiveProduct, Season } from './live-product.ts';
import { HoldOrCut, OutlookInWords } from './outlook-card.tsx';
import { type Learnt, useOutlook } from './outlook.ts';

const DAY_MS = 86_400_000;

function against(
  { progress }: Season,
  outlook: Learnt['outlook'] | undefined,
  actual: 'unitsSold' | 'revenue',
  projected: 'projectedUnits' | 'projectedRevenue',
): Series[] {
  const band = progress.flatMap(({ day, [projected]: range }) =>
    range ? [{ x: day, y: range.mean, low: range.low, high: range.high }] : [],
  );
  const soFar = progress.flatMap(({ day, [actual]: value }) =>
    value === null ? [] : [{ x: day, y: value }],
  );
  const ahead = (outlook?.path ?? []).map(({ day, [actual]: { mean, low, high } }) => ({
    x: day,
    y: mean,
    low,
    high,
  }));
  const fan = { shape: 'line', dashed: true, bandName: 'Eight seasons in ten' } as const;
  // One range at a time: once there is an outlook, the plan is only a line to compare it with.
  const series: Series[] = [
    outlook
      ? {
          name: 'Plan',
          shape: 'line',
          dashed: true,
          tone: 'neutral',
          points: band.map(({ x, y }) => ({ x, y })),
        }
      : { name: 'Plan', ...fan, tone: 'neutral', points: band },
    { name: 'Expected from now', ...fan, tone: 'info', points: ahead },
    { name: 'Actual', shape: 'line', points: soFar },
  ];
  return series.filter(({ points }) => points.length > 0);
}

export function ProgressCharts({ product, season }: { product: LiveProduct; season: Season }): ReactNode {
  const format = useFormat();
  const { currency } = product;
  const { learnt, error } = useOutlook(product);
  const x = seasonAxis(
    format,
    season.startsAt,
    (Date.parse(season.endsAt) - Date.parse(season.startsAt)) / DAY_MS,
  );
  const marks = season.phase === 'RUNNING' ? [{ x: season.day, label: 'Now' }] : [];
  return (
    <>
      <Section title="Sales against the projection">
        {error && <LoadError error={error} />}
        {learnt && <OutlookInWords learnt={learnt} currency={currency} />}
        <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl">
          <Chart
            title="Units sold"
            x={x}
            y={unitsAxis(format, 'Units')}
            marks={marks}
            series={against(season, learnt?.outlook, 'unitsSold', 'projectedUnits')}
          />
          <Chart
            title="Revenue"
            x={x}
            y={{ ...moneyAxis(format, 'Revenue', currency, 'total'), zero: true }}
            marks={marks}
            series={against(season, learnt?.outlook, 'revenue', 'projectedRevenue')}
          />
        </SimpleGrid>
      </Section>
      {learnt?.priceCut && <HoldOrCut product={product} option={learnt.priceCut} />}
    </>
  );
}
