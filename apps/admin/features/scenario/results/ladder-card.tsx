import { Button, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { moneyAxis, seasonAxis, unitsAxis } from '../../../components/chart/axes.ts';
import { Chart } from '../../../components/chart/chart.tsx';
import { Section } from '../../../components/layout/section.tsx';
import { type Column, DataTable } from '../../../components/table/data-table.tsx';
import { seasonInstant } from '../../../lib/format/shop-time.ts';
import { useFormat } from '../../../lib/session.ts';
import { POLICY_NAMES, POLICY_SUMMARIES } from '../../../lib/words.ts';
import type { Solved } from './evaluation.ts';
import { waitingStockLevels, waitingWindows } from './marks.ts';

const ROWS_SHOWN = 5;

interface Step {
  /** Units left, or a day. */
  from: number;
  price: string;
  label: string;
}

function StepsTable({
  steps,
  header,
  currency,
  all = false,
}: {
  steps: Step[];
  header: string;
  currency: string;
  all?: boolean;
}): ReactNode {
  const format = useFormat();
  const [open, setOpen] = useState(false);
  const columns: Column<Step>[] = [
    { header, cell: ({ label }) => label },
    { header: 'Price', numeric: true, cell: ({ price }) => format.money(price, currency) },
    {
      header: 'Change',
      numeric: true,
      cell: ({ price }, index) => {
        const change = Number(price) / Number(steps[index - 1]?.price) - 1;
        return index > 0 && `${change > 0 ? '+' : ''}${format.percent(change, 1)}`;
      },
    },
  ];
  return (
    <>
      <DataTable
        label="Rungs"
        columns={columns}
        rows={open || all ? steps : steps.slice(0, ROWS_SHOWN)}
        maxHeight={all ? 200 : 420}
      />
      {steps.length > ROWS_SHOWN && !all && (
        <Button variant="subtle" size="compact-sm" m="xs" onClick={() => setOpen(!open)}>
          {open ? 'Show fewer' : `Show all ${format.number(steps.length)} rungs`}
        </Button>
      )}
    </>
  );
}

function StepUpChart({ policy, input, startsAt }: Solved): ReactNode {
  const format = useFormat();
  const lines = policy.stepUpLines.map(({ price, points }, index, { length }) => ({
    name: format.money(price, policy.currency),
    shape: 'line' as const,
    opacity: 0.35 + (0.65 * (index + 1)) / length,
    points: points.map(({ day, stock }) => ({ x: day, y: stock })),
  }));
  const expected = policy.projection.path.map(({ day, stock }) => ({ x: day, y: stock.mean }));
  return (
    <Chart
      title="Step-up lines"
      description="When the units left drop to a line, the price steps up to that line’s price."
      x={seasonAxis(format, startsAt, input.market.days)}
      y={unitsAxis(format, 'Units left')}
      series={[
        { name: 'Expected units left', shape: 'line', tone: 'neutral', dashed: true, points: expected },
        ...lines.map((line) => ({ ...line, labelled: true })),
      ]}
    />
  );
}

export function LadderCard(solved: Solved): ReactNode {
  const format = useFormat();
  const { policy, input, startsAt } = solved;
  const { kind, currency, rungs } = policy;
  const { stock, days } = input.market;
  const byDate = kind === 'CALENDAR';
  const paced = policy.stepUpLines.length > 0;
  const steps: Step[] = byDate
    ? (input.policy?.calendar ?? [])
        .toSorted((a, b) => a.fromDay - b.fromDay)
        .map(({ fromDay, price, ifSoldBelow }) => ({
          from: fromDay,
          price,
          label: `${format.date(seasonInstant(startsAt, fromDay))}${ifSoldBelow ? `, if under ${format.percent(ifSoldBelow)} has sold` : ''}`,
        }))
    : rungs.map(({ fromStock, toStock, price }) => ({
        from: fromStock,
        price,
        label:
          fromStock === toStock
            ? format.number(fromStock)
            : `${format.number(fromStock)} to ${format.number(toStock)}`,
      }));
  const points = steps.map(({ from, price }) => ({ x: from, y: Number(price) }));
  const table = {
    steps,
    currency,
    header: byDate ? 'From' : paced ? 'Units left on the first day' : 'Units left',
  };

  return (
    <Section flush title="Ladder" description={`${POLICY_NAMES[kind]}. ${POLICY_SUMMARIES[kind]}`}>
      <Stack gap="lg" px="md" pb="md">
        {paced && <StepUpChart {...solved} />}
        <Chart
          title={
            byDate ? 'Price by date' : paced ? 'Price by units left, on the first day' : 'Price by units left'
          }
          height={176}
          x={
            byDate
              ? seasonAxis(format, startsAt, days)
              : { ...unitsAxis(format, 'Units left'), domain: [stock, 0] }
          }
          y={moneyAxis(format, 'Price', currency)}
          series={[
            {
              name: 'Price',
              shape: 'step',
              points: [...points, ...points.slice(-1).map(({ y }) => ({ x: byDate ? days : 0, y }))],
            },
          ]}
          marks={byDate ? waitingWindows(policy) : waitingStockLevels(policy)}
          table={<StepsTable {...table} all />}
        />
      </Stack>
      <StepsTable {...table} />
    </Section>
  );
}
