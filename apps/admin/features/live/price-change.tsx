import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Notice } from '../../components/feedback/notice.tsx';
import { VerdictStatus } from '../../components/feedback/status.tsx';
import { Figure, Figures } from '../../components/layout/figures.tsx';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import type { Format } from '../../lib/format/format.ts';
import { useFormat } from '../../lib/session.ts';
import { POLICY_NAMES } from '../../lib/words.ts';
import { PublishFacts, PublishWarnings } from './publish-warnings.tsx';

export const PreviewQuery = graphql(
  `
    query PublishPreview($id: ID!) {
      ladder(id: $id) {
        ...PublishFacts
        id
        version
        kind
        robust
        startsAt
        endsAt
        expectedRevenue
        inputs {
          start {
            day
          }
        }
        scenario {
          name
          product {
            title
          }
        }
        publishPreview {
          currency
          priceBefore
          priceAfter
          priceAtStart
          needsReason
          needsApproval
          warnings
        }
      }
    }
  `,
  [PublishFacts],
);

type Ladder = NonNullable<ResultOf<typeof PreviewQuery>['ladder']>;

function changeInWords(
  format: Format,
  { currency, priceBefore, priceAfter }: Ladder['publishPreview'],
): string {
  const [before, after] = [priceBefore, priceAfter].map((price) => format.money(price, currency));
  if (priceAfter === null) return 'The product has no price until its season starts.';
  if (priceBefore === null) return `The posted price becomes ${after}.`;
  const change = Number(priceAfter) - Number(priceBefore);
  if (change === 0) return `The posted price stays at ${after}.`;
  return `The posted price ${change > 0 ? 'rises' : 'falls'} by ${format.money(Math.abs(change), currency)}, from ${before} to ${after}.`;
}

/** What shoppers would see if this ladder went live now. */
export function PriceChange({ ladder }: { ladder: Ladder }): ReactNode {
  const format = useFormat();
  const { scenario, publishPreview: preview } = ladder;
  const { currency, priceAtStart, warnings } = preview;
  return (
    <>
      <div>
        <Text fw={600}>{scenario.product.title}</Text>
        <Text c="dimmed" mb={6}>
          {scenario.name}, version {ladder.version} · {POLICY_NAMES[ladder.kind]} ·{' '}
          {format.date(ladder.startsAt)} to {format.date(ladder.endsAt)}
        </Text>
        <VerdictStatus robust={ladder.robust} />
      </div>
      <Figures>
        <Figure label="Price now" value={format.money(preview.priceBefore, currency)} />
        <Figure label="Price after" value={format.money(preview.priceAfter, currency)} />
        <Figure
          label="Projected revenue"
          value={format.roughMoney(ladder.expectedRevenue, currency)}
          hint={ladder.inputs.start && 'For the rest of the season'}
        />
      </Figures>
      <Text>
        {changeInWords(format, preview)}
        {priceAtStart !== null &&
          ` On ${format.dateTime(ladder.startsAt)} the season opens at ${format.money(priceAtStart, currency)}.`}
      </Text>
      {warnings.length > 0 && (
        <Notice tone="warn" title="This breaks the promise that nobody gains by waiting">
          {warnings.join(' ')}
        </Notice>
      )}
      <PublishWarnings ladder={ladder} />
    </>
  );
}
