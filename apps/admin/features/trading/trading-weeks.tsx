import { NativeSelect } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Chart } from '../../components/chart/chart.tsx';
import { Section } from '../../components/layout/section.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import { instantAt } from '../../lib/format/shop-time.ts';
import { useSession } from '../../lib/session.ts';
import { measures } from './measures.ts';
import type { Report } from './operations.ts';

type Week = Report['weeks'][number];

export function TradingWeeks({ report: { weeks, currency } }: { report: Report }): ReactNode {
  const { format, shop } = useSession();
  const [chosen, setChosen] = useState('revenue');
  const all = measures(format, currency);
  const measure = all.find(({ key }) => key === chosen);
  const monday = (week?: Week): string =>
    week ? format.shortDate(instantAt(`${week.startsOn}T12:00`, shop.timeZone)) : '';
  const points = (side: 'actual' | 'planned'): { x: number; y: number }[] =>
    weeks.flatMap((week, x) => {
      const y = measure && week[side]?.[measure.key];
      return y == null ? [] : [{ x, y }];
    });
  return (
    <Section
      title="By week"
      description="From Monday. The week under way is not over, but its plan is for the whole week."
      actions={
        <NativeSelect
          aria-label="Measure"
          size="xs"
          value={chosen}
          data={all.map(({ key, label }) => ({ value: key, label }))}
          onChange={(event) => setChosen(event.currentTarget.value)}
        />
      }
    >
      {measure && (
        <Chart
          title={`${measure.label} against plan`}
          x={{
            label: 'Week starting',
            unlabelled: true,
            step: 1,
            domain: [-0.5, weeks.length - 0.5],
            format: (x) => monday(weeks[Math.round(x)]),
          }}
          y={{ label: measure.label, unlabelled: true, zero: true, format: measure.write }}
          series={[
            { name: 'Actual', shape: 'bars', points: points('actual') },
            { name: 'Plan', shape: 'line', tone: 'neutral', dashed: true, points: points('planned') },
          ]}
        />
      )}
      <DataTable
        label="Weeks so far"
        maxHeight={380}
        rows={weeks.filter(({ actual }) => actual).reverse()}
        empty={<></>}
        columns={[
          { header: 'Week starting', cell: monday },
          ...all.map(({ key, label, write }) => ({
            header: label,
            numeric: true,
            cell: ({ actual, planned }: Week) => (
              <TwoLines below={planned[key] !== null && `plan ${write(planned[key])}`}>
                {write(actual?.[key])}
              </TwoLines>
            ),
          })),
        ]}
      />
    </Section>
  );
}
