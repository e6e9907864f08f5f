import { type ReactNode, useState } from 'react';
import { moneyAxis } from '../../components/chart/axes.ts';
import { Chart } from '../../components/chart/chart.tsx';
import { Section } from '../../components/layout/section.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { useFormat } from '../../lib/session.ts';
import type { LiveProduct } from './live-product.ts';

const CAUSES = {
  LIST_PRICE: 'List price set',
  PUBLICATION: 'Ladder published',
  SEASON_START: 'Season started',
  SEASON_CLOSE: 'Season closed',
  STOCK: 'Stock moved',
  TIME: 'Time passed',
};

const MINUTE_MS = 60_000;
const TWO_DAYS_MS = 2880 * MINUTE_MS;

export function PriceHistory({ product: { currency, postedPrice } }: { product: LiveProduct }): ReactNode {
  const format = useFormat();
  const [openedAt] = useState(Date.now);
  const { nodes: changes, totalCount } = postedPrice.history;
  const points = changes
    .filter((change) => change.amount !== null && change.currency === currency)
    .map(({ at, amount }) => ({ x: Date.parse(at), y: Number(amount) }))
    .reverse();
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return null;
  // Room after the last change, so that the present price shows as a level.
  const end = Math.max(openedAt, last.x + Math.max(MINUTE_MS / 10, (last.x - first.x) / 20));
  return (
    <Section>
      <Chart
        title="Price history"
        description={
          totalCount > changes.length &&
          `The last ${format.count(changes.length, 'change')} of ${format.number(totalCount)}`
        }
        x={{
          label: 'Time',
          unlabelled: true,
          step: MINUTE_MS,
          format: format.dateTime,
          tick: end - first.x < TWO_DAYS_MS ? format.time : format.shortDate,
        }}
        y={moneyAxis(format, 'Posted price', currency)}
        height={180}
        series={[{ name: 'Posted price', shape: 'step', points: [...points, { x: end, y: last.y }] }]}
        table={
          <DataTable
            label="Price history"
            maxHeight={260}
            rows={changes}
            columns={[
              { header: 'Time', cell: ({ at }) => format.dateTime(at) },
              { header: 'Cause', cell: ({ cause }) => CAUSES[cause] },
              {
                header: 'Posted price',
                numeric: true,
                cell: (change) => format.money(change.amount, change.currency),
              },
            ]}
          />
        }
      />
    </Section>
  );
}
