import { SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { moneyAxis, seasonAxis, unitsAxis } from '../../components/chart/axes.ts';
import { Chart } from '../../components/chart/chart.tsx';
import type { Series } from '../../components/chart/types.ts';
import { Section } from '../../components/layout/section.tsx';
import { useFormat } from '../../lib/session.ts';
import type { Season } from './live-product.ts';

const DAY_MS = 86_400_000;

function against(
  { progress }: Season,
  actual: 'unitsSold' | 'revenue',
  projected: 'projectedUnits' | 'projectedRevenue',
): Series[] {
  const band = progress.flatMap(({ day, [projected]: range }) =>
    range ? [{ x: day, y: range.mean, low: range.low, high: range.high }] : [],
  );
  const soFar = progress.flatMap(({ day, [actual]: value }) =>
    value === null ? [] : [{ x: day, y: value }],
  );
  const series: Series[] = [
    {
      name: 'Projected',
      shape: 'line',
      dashed: true,
      tone: 'neutral',
      bandName: 'Eight seasons in ten',
      points: band,
    },
    { name: 'Actual', shape: 'line', points: soFar },
  ];
  return series.filter(({ points }) => points.length > 0);
}

export function ProgressCharts({ season, currency }: { season: Season; currency: string }): ReactNode {
  const format = useFormat();
  const x = seasonAxis(
    format,
    season.startsAt,
    (Date.parse(season.endsAt) - Date.parse(season.startsAt)) / DAY_MS,
  );
  const marks = season.phase === 'RUNNING' ? [{ x: season.day, label: 'Now' }] : [];
  return (
    <Section title="Sales against the projection">
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl">
        <Chart
          title="Units sold"
          x={x}
          y={unitsAxis(format, 'Units')}
          marks={marks}
          series={against(season, 'unitsSold', 'projectedUnits')}
        />
        <Chart
          title="Revenue"
          x={x}
          y={{ ...moneyAxis(format, 'Revenue', currency, 'total'), zero: true }}
          marks={marks}
          series={against(season, 'revenue', 'projectedRevenue')}
        />
      </SimpleGrid>
    </Section>
  );
}
