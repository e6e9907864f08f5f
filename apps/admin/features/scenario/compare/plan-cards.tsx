import { Button, Group, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { moneyAxis, seasonAxis } from '../../../components/chart/axes.ts';
import { Chart } from '../../../components/chart/chart.tsx';
import { Status, VerdictStatus } from '../../../components/feedback/status.tsx';
import { toneColor } from '../../../components/theme/tones.ts';
import { graphql, type ResultOf, type VariablesOf } from '../../../lib/api/graphql.ts';
import { useFormat } from '../../../lib/session.ts';
import type { PolicyKind } from '../../../lib/words.ts';
import type { PolicyInput } from '../api/operations.ts';
import { pricePath } from '../results/price-path.ts';
import { lookOf } from './contenders.ts';
import classes from './plan-cards.module.css';

export const Comparison = graphql(`
  query Comparison($input: PolicyComparisonInput!) {
    policyComparison(input: $input) {
      policies {
        difference
        standing
        policy {
          kind
          currency
          openingPrice
          feasibility {
            robust
          }
          projection {
            expectedRevenue
            expectedUnits
            low: revenueQuantile(probability: 0.1)
            high: revenueQuantile(probability: 0.9)
            path {
              day
              price {
                mean
              }
            }
          }
        }
        result {
          meanRevenue
          meanUnits
          meanWaiters
          waitedShare
          warnings
          low: revenueQuantile(probability: 0.1)
          high: revenueQuantile(probability: 0.9)
        }
      }
    }
  }
`);

type Compared = ResultOf<typeof Comparison>['policyComparison']['policies'];

/** Two projections that are closer than this share of each other may differ by sampling alone. */
const PROJECTION_ERROR = 0.002;

interface PlanCardsProps {
  compared: Compared;
  asked: readonly PolicyInput[];
  chosen: PolicyKind;
  onChoose: (kind: PolicyKind) => void;
}

/**
 * Takes the luck of the simulated seasons out. Where nobody waits, the figures are the projection's, as in the
 * workbench. Elsewhere they keep their simulated distance from the benchmark, which met the same shoppers.
 */
function withoutLuck(compared: Compared): Compared {
  const base = compared.find(({ standing, result }) => standing === 'BENCHMARK' && result.meanWaiters === 0);
  if (!base) return compared;
  const benchmarkRevenue = base.policy.projection.expectedRevenue;
  return compared.map((entry) => {
    const { expectedRevenue, expectedUnits, low, high } = entry.policy.projection;
    if (entry.result.meanWaiters > 0) {
      return {
        ...entry,
        result: { ...entry.result, meanRevenue: Math.max(0, benchmarkRevenue + entry.difference) },
      };
    }
    const difference = expectedRevenue - benchmarkRevenue;
    const close = Math.abs(difference) <= PROJECTION_ERROR * benchmarkRevenue;
    const standing = close ? 'TOO_CLOSE_TO_CALL' : difference > 0 ? 'EARNS_MORE' : 'EARNS_LESS';
    return {
      ...entry,
      difference,
      standing: entry === base ? 'BENCHMARK' : standing,
      result: { ...entry.result, meanRevenue: expectedRevenue, meanUnits: expectedUnits, low, high },
    };
  });
}

export function PlanCards({ compared: played, asked, chosen, onChoose }: PlanCardsProps): ReactNode {
  const format = useFormat();
  const compared = withoutLuck(played);
  const most = Math.max(...compared.map(({ result }) => result.meanRevenue)) || 1;
  const benchmark = lookOf(
    asked[compared.findIndex(({ standing }) => standing === 'BENCHMARK')],
  ).name.toLowerCase();
  return (
    <div className={classes.plans}>
      {compared.map(({ policy, result, difference, standing }, index) => {
        const { name, tone } = lookOf(asked[index]);
        const kind = asked[index]?.kind ?? 'RECOMMENDED';
        const money = (amount: number): string => format.roughMoney(amount, policy.currency);
        const verdicts = {
          BENCHMARK: 'The best that nobody waits for',
          TOO_CLOSE_TO_CALL: `About the same as ${benchmark}`,
          EARNS_LESS: `${money(-difference)} less than ${benchmark}`,
          EARNS_MORE: `${money(difference)} more than ${benchmark}`,
        };
        const facts = [
          ['Likely range', `${money(result.low)} – ${money(result.high)}`],
          ['Opens at', format.money(policy.openingPrice, policy.currency)],
          ['Units sold', format.number(result.meanUnits)],
          ['Sold after a wait', format.percent(result.waitedShare)],
        ];
        return (
          <div
            key={kind}
            role="group"
            aria-label={name}
            className={classes.plan}
            data-chosen={kind === chosen || undefined}
          >
            <Title order={3}>{name}</Title>
            <div className={classes.revenue}>{money(result.meanRevenue)}</div>
            <div
              className={classes.bar}
              style={{ width: `${(100 * result.meanRevenue) / most}%`, background: toneColor(tone) }}
            />
            <Text size="xs" className={classes.standing}>
              {verdicts[standing]}
            </Text>
            <dl>
              {facts.map(([label, value]) => (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>{value}</dd>
                </div>
              ))}
            </dl>
            {policy.feasibility.robust ? (
              <Status tone="good">Nobody waits</Status>
            ) : (
              <VerdictStatus robust={false} />
            )}
            {result.warnings.map((warning) => (
              <Text key={warning} size="xs" c="dimmed">
                {warning}
              </Text>
            ))}
            <Group mt="auto" pt={6} h={36}>
              {kind === chosen ? (
                <Status tone="brand">Your choice</Status>
              ) : (
                <Button
                  size="xs"
                  variant="default"
                  fullWidth
                  aria-label={`Use this plan: ${name}`}
                  onClick={() => onChoose(kind)}
                >
                  Use this plan
                </Button>
              )}
            </Group>
          </div>
        );
      })}
    </div>
  );
}

export function PricePaths({
  compared,
  asked,
  startsAt,
}: {
  compared: Compared;
  asked: VariablesOf<typeof Comparison>['input'];
  startsAt: string;
}): ReactNode {
  const format = useFormat();
  const series = compared.map(({ policy }, index) => ({
    ...lookOf(asked.policies[index]),
    ...pricePath(asked.policies[index], policy.projection.path),
    dashed: policy.kind === 'FIXED',
  }));
  return (
    <Chart
      title="Expected price under each plan"
      height={180}
      x={seasonAxis(format, startsAt, asked.market.days)}
      y={moneyAxis(format, 'Price', asked.currency ?? 'USD')}
      series={series}
    />
  );
}
