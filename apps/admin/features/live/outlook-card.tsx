import { Button, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Figure } from '../../components/layout/figures.tsx';
import { Section } from '../../components/layout/section.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import type { Format } from '../../lib/format/format.ts';
import { useFormat, useSession } from '../../lib/session.ts';
import type { LiveProduct } from './live-product.ts';
import type { Ending, Learnt } from './outlook.ts';
import { PublishDialog } from './publish-dialog.tsx';

const SolveCut = graphql(
  `
    mutation SolveCut($scenarioId: ID!) {
      ladderRecompute(input: { scenarioId: $scenarioId, ignorePostedPrice: true }) {
        ladder {
          id
        }
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

/** Within this share of the forecast, a multiple would only say "1.0 times" or "96%". */
const AS_FORECAST = 0.05;

function paceInWords(format: Format, { estimate, low, high }: NonNullable<Learnt['demandIndex']>): string {
  const amount = (index: number): string => (estimate < 1 ? format.percent(index) : format.number(index, 1));
  const unit = estimate < 1 ? 'of' : 'times';
  const pace =
    Math.abs(estimate - 1) < AS_FORECAST
      ? 'about as you forecast'
      : `at about ${amount(estimate)} ${unit} your forecast`;
  return `Selling ${pace}, at the prices posted. Probably between ${amount(low)} and ${amount(high)} ${unit} it.`;
}

export function OutlookInWords({ learnt, currency }: { learnt: Learnt; currency: string }): ReactNode {
  const format = useFormat();
  const { demandIndex, outlook } = learnt;
  const money = (amount: number): string => format.roughMoney(amount, currency);
  if (!demandIndex && !outlook) return null;
  return (
    <Stack gap={2} mb="md">
      {demandIndex && <Text fw={600}>{paceInWords(format, demandIndex)}</Text>}
      {outlook && (
        <Text>
          {demandIndex ? 'At that rate' : 'If the rest goes as forecast,'} the season brings about{' '}
          <b>{money(outlook.revenue.mean)}</b> in all ({money(outlook.revenue.low)} to{' '}
          {money(outlook.revenue.high)} eight times in ten), and leaves{' '}
          {format.count(Math.round(outlook.unitsLeft), 'unit')}.
        </Text>
      )}
    </Stack>
  );
}

interface HoldOrCutProps {
  product: LiveProduct;
  option: NonNullable<Learnt['priceCut']>;
}

/** Rungs never cuts a price by itself. This sets out the money, and the merchandiser decides. */
export function HoldOrCut({ product, option: { price, hold, cut } }: HoldOrCutProps): ReactNode {
  const { format, canPlan } = useSession();
  const recompute = useAction(SolveCut);
  const [solvedId, setSolvedId] = useState<string>();
  const { currency, currentScenario, postedPrice } = product;
  const money = (amount: number): string => format.roughMoney(amount, currency);
  const figure = (label: string, { revenue, unitsLeft }: Ending): ReactNode => (
    <Figure
      label={label}
      value={money(revenue.mean)}
      hint={`${format.count(Math.round(unitsLeft), 'unit')} left over`}
    />
  );
  const review = async (scenarioId: string): Promise<void> =>
    setSolvedId((await recompute.run({ scenarioId }))?.ladder?.id);
  return (
    <Section title="Hold or cut?" description="What the whole season is expected to bring either way.">
      <Stack gap="md">
        <SimpleGrid cols={{ base: 1, xs: 2 }} maw={520}>
          {figure(`Hold at ${format.money(postedPrice.amount, currency)}`, hold)}
          {figure(`Cut to ${format.money(price, currency)}`, cut)}
        </SimpleGrid>
        <Text>
          A cut brings about <b>{money(cut.revenue.mean - hold.revenue.mean)}</b> more this season. It also
          rewards shoppers who waited, and may teach them to wait next time; that cost is not in these
          figures. The price holds unless you publish a cut.
        </Text>
        {canPlan && currentScenario && (
          <Group>
            <Button
              variant="default"
              loading={recompute.pending}
              onClick={() => void review(currentScenario.id)}
            >
              Review the cut
            </Button>
          </Group>
        )}
      </Stack>
      {solvedId && <PublishDialog ladderId={solvedId} onClose={() => setSolvedId(undefined)} />}
    </Section>
  );
}
