import { Button, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Status } from '../../components/feedback/status.tsx';
import { ROW_BUTTON } from '../../components/forms/dialog-button.tsx';
import { TextLink } from '../../components/link.tsx';
import type { Column } from '../../components/table/data-table.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import { inPlainWords } from '../../lib/api/messages.ts';
import type { Format } from '../../lib/format/format.ts';
import { gainRange } from '../../lib/format/gain.ts';
import { paths } from '../../lib/paths.ts';
import type { Row } from './operations.ts';
import { isPublishable, ROW_STATES } from './standing.tsx';

/** The keys are the values of `?sort=`. */
export const SORTS = {
  title: 'TITLE',
  list: 'LIST_PRICE',
  opening: 'OPENING_PRICE',
  highest: 'HIGHEST_LIKELY_PRICE',
  change: 'CHANGE',
  revenue: 'EXPECTED_REVENUE',
  margin: 'EXPECTED_MARGIN',
  gain: 'GAIN',
  warnings: 'WARNINGS',
} as const;

function Notes({
  row,
  format,
  onRefresh,
}: {
  row: Row;
  format: Format;
  onRefresh?: (row: Row) => void;
}): ReactNode {
  const { state, reason, warnings, ladder, currency } = row;
  const edited = isPublishable(row) && ladder !== null && ladder.scenario.latestLadder?.id !== ladder.id;
  const texts = warnings.map((warning) =>
    inPlainWords(warning, { format, currency, startsAt: ladder?.startsAt }),
  );
  return (
    <Stack gap={2} align="flex-start" miw={200} maw={340}>
      {state !== 'READY' && <Status tone={ROW_STATES[state].tone}>{ROW_STATES[state].label}</Status>}
      {reason && <Text size="xs">{reason}</Text>}
      {edited && <Text size="xs">Edited since. Publishing takes the version shown here.</Text>}
      {onRefresh && (edited || state === 'SKIPPED') && (
        <Button {...ROW_BUTTON} aria-label={`Review again: ${row.title}`} onClick={() => onRefresh(row)}>
          Review again
        </Button>
      )}
      {texts.map((text) => (
        <Text key={text} size="xs" lineClamp={2} title={text}>
          {text}
        </Text>
      ))}
    </Stack>
  );
}

function hrefOf({ state, ladder, product }: Row): string {
  if (state === 'PUBLISHED' && product) return paths.live(product.sku);
  return ladder ? paths.scenario(ladder.scenario.id) : paths.product(product?.sku ?? '');
}

export function reviewColumns(format: Format, onRefresh?: (row: Row) => void): Column<Row>[] {
  const figure = (
    header: string,
    sortKey: keyof typeof SORTS,
    cell: (row: Row) => ReactNode,
  ): Column<Row> => ({
    header,
    sortKey,
    cell,
    numeric: true,
  });
  return [
    {
      header: 'Style',
      sortKey: 'title',
      cell: (row) => (
        <div style={{ minWidth: 120 }}>
          <TwoLines
            below={[
              row.product?.style?.code ?? row.product?.sku,
              row.stock !== null && format.count(row.stock, 'unit'),
            ]
              .filter(Boolean)
              .join(' · ')}
          >
            <TextLink href={hrefOf(row)}>{row.title}</TextLink>
          </TwoLines>
        </div>
      ),
    },
    figure('List', 'list', ({ listPrice, priceBefore, currency }) => (
      <TwoLines below={priceBefore !== listPrice && `now ${format.money(priceBefore, currency)}`}>
        {format.money(listPrice, currency)}
      </TwoLines>
    )),
    figure('Opens at', 'opening', ({ openingPrice, currency }) => (
      <b>{format.money(openingPrice, currency)}</b>
    )),
    figure(
      'Change',
      'change',
      ({ change }) => `${change !== null && change >= 0.005 ? '+' : ''}${format.percent(change)}`,
    ),
    figure('Highest likely', 'highest', (row) => format.money(row.highestLikelyPrice, row.currency)),
    figure('Revenue', 'revenue', (row) => format.roughMoney(row.expectedRevenue, row.currency)),
    figure('Margin', 'margin', (row) => format.roughMoney(row.expectedMargin, row.currency)),
    figure('Estimated gain over list', 'gain', ({ gainOverList: gain, currency }) => (
      <TwoLines below={gain && gainRange(format, gain, currency)}>
        {format.roughMoney(gain?.estimate, currency, { signed: true })}
      </TwoLines>
    )),
    {
      header: 'Warnings',
      sortKey: 'warnings',
      cell: (row) => <Notes row={row} format={format} onRefresh={onRefresh} />,
    },
  ];
}
