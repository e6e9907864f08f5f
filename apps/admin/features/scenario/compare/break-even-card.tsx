import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { moneyAxis } from '../../../components/chart/axes.ts';
import { Chart } from '../../../components/chart/chart.tsx';
import { Answered } from '../../../components/feedback/answered.tsx';
import { Section } from '../../../components/layout/section.tsx';
import { graphql, type ResultOf } from '../../../lib/api/graphql.ts';
import { useLatest } from '../../../lib/api/use-latest.ts';
import { useFormat } from '../../../lib/session.ts';
import type { EvaluateInput, PolicyInput } from '../api/operations.ts';
import { AFTER_EDITING_MS } from '../results/evaluation.ts';
import { lookOf } from './contenders.ts';
import { comparisonOf } from '../results/waiting-shoppers.ts';

const BreakEvenQuery = graphql(`
  query BreakEven($input: PolicyComparisonInput!) {
    policyComparison(input: $input) {
      policies {
        breakEven {
          leadsWithoutWaiting
          strategicShare
          points {
            strategicShare
            revenue
            benchmarkRevenue
          }
        }
      }
    }
  }
`);

type BreakEven = NonNullable<
  ResultOf<typeof BreakEvenQuery>['policyComparison']['policies'][number]['breakEven']
>;

const RECOMMENDED: PolicyInput = { kind: 'RECOMMENDED' };

function sentenceFor({ leadsWithoutWaiting, strategicShare }: BreakEven, percent: string): string {
  if (strategicShare === null)
    return `${leadsWithoutWaiting ? 'The markdown calendar' : 'The recommended plan'} earns more however many shoppers wait.`;
  return leadsWithoutWaiting
    ? `The markdown calendar beats the recommended plan while fewer than ${percent} of shoppers wait for it. Beyond that the recommended plan earns more.`
    : `The recommended plan earns more while fewer than ${percent} of shoppers wait. Beyond that the markdown calendar does.`;
}

export function BreakEvenCard({
  input,
  markdowns,
  share,
}: {
  input: EvaluateInput | null;
  markdowns: PolicyInput;
  share: number;
}): ReactNode {
  const format = useFormat();
  const variables = input && { input: comparisonOf(input, [markdowns, RECOMMENDED], 0) };
  const latest = useLatest(BreakEvenQuery, variables, AFTER_EDITING_MS);
  return (
    <Section title="What waiting costs the calendar">
      <Answered latest={latest} rows={8}>
        {({ policyComparison }, asked) => {
          const breakEven = policyComparison.policies[0]?.breakEven;
          if (!breakEven)
            return (
              <Text>
                Nobody gains by waiting under this calendar, and it earns at least as much as the recommended
                plan within your rules.
              </Text>
            );
          const line = (of: 'revenue' | 'benchmarkRevenue'): { x: number; y: number }[] =>
            breakEven.points.map((point) => ({ x: point.strategicShare, y: point[of] }));
          return (
            <Stack gap="md">
              <Text>{sentenceFor(breakEven, format.percent(breakEven.strategicShare))}</Text>
              <Chart
                title="Revenue as more shoppers wait"
                height={370}
                x={{
                  label: 'Shoppers ready to wait',
                  domain: [0, 1],
                  format: (value) => format.percent(value),
                }}
                y={moneyAxis(format, 'Revenue', asked.input.currency ?? 'USD', 'total')}
                marks={[{ x: share, label: 'Your setting' }]}
                series={[
                  { ...lookOf(markdowns), shape: 'line', points: line('revenue') },
                  { ...lookOf(RECOMMENDED), shape: 'line', points: line('benchmarkRevenue') },
                ]}
              />
            </Stack>
          );
        }}
      </Answered>
    </Section>
  );
}
