import { NativeSelect, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { moneyAxis } from '../../../components/chart/axes.ts';
import { Chart } from '../../../components/chart/chart.tsx';
import { Answered } from '../../../components/feedback/answered.tsx';
import { Section } from '../../../components/layout/section.tsx';
import { DataTable } from '../../../components/table/data-table.tsx';
import { graphql, type ResultOf } from '../../../lib/api/graphql.ts';
import { useLatest } from '../../../lib/api/use-latest.ts';
import { useFormat } from '../../../lib/session.ts';
import { setUrlParams, useUrlParam } from '../../../lib/url-state.ts';
import type { EvaluateInput, PolicyInput } from '../api/operations.ts';
import { AFTER_EDITING_MS } from '../results/evaluation.ts';
import { lookOf } from './contenders.ts';

const Misjudged = graphql(`
  fragment Misjudged on SensitivityPoint {
    error
    expectedRevenue
    bestRevenue
    regret
    regretShare
  }
`);
const Sensitivity = graphql(
  `
    query Sensitivity($input: EvaluateInput!) {
      evaluate(input: $input) {
        currency
        sensitivity {
          traffic {
            ...Misjudged
          }
          willingnessToPay {
            ...Misjudged
          }
        }
      }
    }
  `,
  [Misjudged],
);

interface ErrorChartProps {
  title: string;
  axis: string;
  /** Says what a shortfall of this size would be: "25% fewer shoppers come". */
  shortfall: (percent: string) => string;
  points: ResultOf<typeof Misjudged>[];
  policy: EvaluateInput['policy'];
  currency: string;
}

function ErrorChart({ title, axis, shortfall, points, policy, currency }: ErrorChartProps): ReactNode {
  const format = useFormat();
  const money = (amount: number | null): string => format.roughMoney(amount, currency);
  const signed = (error: number): string =>
    error === 0 ? 'Curve exactly right' : `${error > 0 ? '+' : ''}${format.percent(error)}`;
  const example = points.find(({ error }) => error === -0.25);
  const table = (
    <DataTable
      label={title}
      rows={points}
      columns={[
        { header: axis, cell: ({ error }) => signed(error) },
        { header: 'Revenue', numeric: true, cell: ({ expectedRevenue }) => money(expectedRevenue) },
        {
          header: 'Had you known',
          numeric: true,
          hideOnPhone: true,
          cell: ({ bestRevenue }) => money(bestRevenue),
        },
        {
          header: 'Missed',
          numeric: true,
          cell: ({ regret, regretShare }) => `${money(regret)} (${format.percent(regretShare)})`,
        },
      ]}
    />
  );
  return (
    <Stack gap="xs">
      <Chart
        title={title}
        x={{ label: axis, format: signed }}
        y={moneyAxis(format, 'Revenue', currency, 'total')}
        table={table}
        series={[
          {
            ...lookOf(policy),
            shape: 'line',
            points: points.map(({ error, expectedRevenue }) => ({ x: error, y: expectedRevenue })),
          },
          {
            name: 'Had you known',
            shape: 'line',
            tone: 'info',
            dashed: true,
            points: points.flatMap(({ error, bestRevenue }) =>
              bestRevenue === null ? [] : [{ x: error, y: bestRevenue }],
            ),
          },
        ]}
      />
      {example && (
        <Text>
          If {shortfall(format.percent(-example.error))}, this plan earns{' '}
          <b>{money(example.expectedRevenue)}</b>
          {example.regret !== null && `, ${money(example.regret)} less than had you known`}.
        </Text>
      )}
    </Stack>
  );
}

const slugOf = ({ kind }: PolicyInput): string => (kind ?? 'RECOMMENDED').toLowerCase();

export function BeingWrong({
  input,
  policies,
}: {
  input: EvaluateInput | null;
  policies: readonly PolicyInput[];
}): ReactNode {
  const slug = useUrlParam('plan') ?? slugOf(input?.policy ?? {});
  const policy = policies.find((candidate) => slugOf(candidate) === slug);
  // Today's calendar is judged as it stands, whatever the rules.
  const latest = useLatest(
    Sensitivity,
    input && { input: { ...input, policy, ...(policy?.calendar && { rules: null }) } },
    AFTER_EDITING_MS,
  );
  const choice = (
    <NativeSelect
      aria-label="Plan to test"
      value={slug}
      data={policies.map((one) => ({ value: slugOf(one), label: lookOf(one).name }))}
      onChange={(event) => setUrlParams({ plan: event.currentTarget.value })}
    />
  );
  return (
    <Section
      title="If you are wrong about demand"
      description="The plan stays as it is, and nobody waits. The gap to the dashed line is what the mistake costs."
      actions={choice}
    >
      <Answered latest={latest} rows={7}>
        {({ evaluate: { currency, sensitivity } }, asked) => (
          <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="xl">
            <ErrorChart
              title="More or fewer shoppers come"
              axis="Traffic"
              shortfall={(percent) => `${percent} fewer shoppers come`}
              points={sensitivity.traffic}
              policy={asked.input.policy}
              currency={currency}
            />
            <ErrorChart
              title="Shoppers would pay more or less"
              axis="What they would pay"
              shortfall={(percent) => `shoppers would pay ${percent} less`}
              points={sensitivity.willingnessToPay}
              policy={asked.input.policy}
              currency={currency}
            />
          </SimpleGrid>
        )}
      </Answered>
    </Section>
  );
}
