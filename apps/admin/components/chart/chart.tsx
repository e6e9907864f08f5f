import { Button, Group, Skeleton, Text, Title } from '@mantine/core';
import { IconChartLine, IconTable } from '@tabler/icons-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { DataTable } from '../table/data-table.tsx';
import { toneColor } from '../theme/tones.ts';
import classes from './chart.module.css';
import { allXs, readingAt } from './readings.ts';
import type { PlotProps, Series } from './types.ts';

const Plot = lazy(async () => ({ default: (await import('./plot.tsx')).Plot }));

interface ChartProps extends PlotProps {
  description?: ReactNode;
  /** Replaces the table that is made from the series. */
  table?: ReactNode;
}

function SeriesTable({ title, x, y, series, height }: PlotProps): ReactNode {
  const columns = series.map((one) => ({
    header: one.bandName ? `${one.name} (${one.bandName.toLowerCase()})` : one.name,
    numeric: true,
    cell: (at: number) => readingAt(one, at, y),
  }));
  return (
    <DataTable
      label={title}
      maxHeight={height}
      rows={allXs(series)}
      columns={[{ header: x.label, cell: (at) => x.format(at) }, ...columns]}
    />
  );
}

function Legend({ series }: { series: readonly Series[] }): ReactNode {
  const entries = series
    .filter(({ labelled }) => !labelled)
    .flatMap((one) => [one, ...(one.bandName ? [{ ...one, name: one.bandName, shape: 'band' }] : [])]);
  if (series.length < 2 && entries.length < 2) return null;
  return (
    <ul className={classes.legend}>
      {entries.map(({ name, shape, tone = 'brand', dashed }) => (
        <li key={name}>
          <i data-shape={shape} data-dashed={dashed} style={{ color: toneColor(tone) }} />
          {name}
        </li>
      ))}
    </ul>
  );
}

/** A titled chart that can be read as a table. The drawing code loads when the first chart is shown. */
export function Chart({ description, table, height = 220, ...plot }: ChartProps): ReactNode {
  const [asTable, setAsTable] = useState(false);
  const Icon = asTable ? IconChartLine : IconTable;
  return (
    <figure className={classes.figure} aria-label={plot.title}>
      <Group justify="space-between" align="flex-start" wrap="nowrap" gap="xs" mb={6}>
        <div>
          <Title order={3}>{plot.title}</Title>
          {description && (
            <Text size="xs" c="dimmed">
              {description}
            </Text>
          )}
        </div>
        <Button
          size="compact-xs"
          variant="subtle"
          color="gray"
          flex="none"
          leftSection={<Icon size={14} aria-hidden />}
          aria-label={`${plot.title}: show as ${asTable ? 'chart' : 'table'}`}
          onClick={() => setAsTable(!asTable)}
        >
          {asTable ? 'Chart' : 'Table'}
        </Button>
      </Group>
      {asTable ? (
        (table ?? <SeriesTable {...plot} height={height + 24} />)
      ) : (
        <>
          <Suspense fallback={<Skeleton height={height} />}>
            <Plot {...plot} height={height} />
          </Suspense>
          <Legend series={plot.series} />
        </>
      )}
    </figure>
  );
}
