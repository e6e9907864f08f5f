import { List, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Figure, Figures } from '../../../components/layout/figures.tsx';
import { Section } from '../../../components/layout/section.tsx';
import { graphql } from '../../../lib/api/graphql.ts';
import { inPlainWords, ParameterFields } from '../../../lib/api/messages.ts';
import { useLatest } from '../../../lib/api/use-latest.ts';
import { useFormat } from '../../../lib/session.ts';
import { AFTER_EDITING_MS, type Solved } from './evaluation.ts';
import { RevenueRange } from './revenue-range.tsx';

const FitRange = graphql(
  `
    query FitRange($input: EvaluateInput!, $fitId: ID!) {
      evaluate(input: $input) {
        fitRange(fitId: $fitId) {
          warnings {
            code
            message
            parameters {
              ...ParameterFields
            }
          }
        }
      }
    }
  `,
  [ParameterFields],
);

const IRREGULAR =
  'This curve has an unusual shape, so the paper’s 29% guarantee is not claimed. The projection and the verdict still hold.';

export function ProjectionCard({ policy, input, startsAt, fitId }: Solved & { fitId?: string }): ReactNode {
  const format = useFormat();
  const { currency, projection, feasibility } = policy;
  const { expectedRevenue, expectedMargin, expectedUnits } = projection;
  const { stock } = input.market;
  const money = (amount: number | null): string => format.roughMoney(amount, currency);
  const uncertainty = useLatest(FitRange, fitId ? { input, fitId } : null, AFTER_EDITING_MS);
  const fitRange =
    fitId && uncertainty.problems.length === 0 ? uncertainty.answer?.data.evaluate.fitRange : null;
  const locale = { format, currency, startsAt };
  const notes = [
    ...feasibility.notes.map((note) =>
      note.code === 'IRREGULAR_CURVE' ? IRREGULAR : inPlainWords(note, locale),
    ),
    ...(fitRange?.warnings
      .filter(({ code }) => code === 'OUTSIDE_PRICES_SEEN')
      .map((warning) => inPlainWords(warning, locale)) ?? []),
    ...(projection.approximate ? ['These figures are approximate.'] : []),
  ];

  return (
    <Section title="Projection" description={!feasibility.robust && 'If nobody waited.'}>
      <Stack gap="md">
        <Figures>
          <Figure
            label="Expected revenue"
            value={money(expectedRevenue)}
            hint={stock > 0 && `Opens at ${format.money(policy.openingPrice, currency)}`}
          />
          <Figure
            label="Margin"
            value={money(expectedMargin)}
            hint={
              expectedMargin === null
                ? 'Needs a unit cost'
                : expectedRevenue > 0 && `${format.percent(expectedMargin / expectedRevenue)} of revenue`
            }
          />
          <Figure
            label="Sell-through"
            value={format.percent(expectedUnits / stock)}
            hint={`${format.percent(projection.sellOutProbability)} sell-out chance`}
          />
          <Figure
            label="Of the best possible"
            value={format.percent(projection.shareOfBound, 1)}
            hint={projection.upperBound !== null && `Ceiling ${money(projection.upperBound)}`}
          />
        </Figures>
        {expectedRevenue > 0 && <RevenueRange projection={projection} currency={currency} />}
        {notes.length > 0 && (
          <List size="sm" spacing={2} c="dimmed" pr="md">
            {notes.map((note) => (
              <List.Item key={note}>{note}</List.Item>
            ))}
          </List>
        )}
      </Stack>
    </Section>
  );
}
