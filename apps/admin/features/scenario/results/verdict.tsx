import { Button, List, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Notice } from '../../../components/feedback/notice.tsx';
import { graphql } from '../../../lib/api/graphql.ts';
import { inPlainWords } from '../../../lib/api/messages.ts';
import { useLatest } from '../../../lib/api/use-latest.ts';
import { useFormat } from '../../../lib/session.ts';
import { POLICY_NAMES } from '../../../lib/words.ts';
import { simulationFor, useWaitingShare } from './waiting-shoppers.ts';
import { AFTER_EDITING_MS, type Solved } from './evaluation.ts';

const Alternative = graphql(`
  query RobustAlternative($input: EvaluateInput!) {
    evaluate(input: $input) {
      robustAlternative {
        revenueDifference
        policy {
          kind
          projection {
            expectedRevenue
          }
        }
      }
    }
  }
`);

const CostOfWaiting = graphql(`
  query CostOfWaiting($input: EvaluateInput!, $simulation: SimulationInput!) {
    evaluate(input: $input) {
      projection {
        expectedRevenue
      }
      simulate(input: $simulation) {
        meanRevenue
      }
    }
  }
`);

const FINDINGS_SHOWN = 3;

function Failure({
  policy,
  input,
  startsAt,
  onRecommended,
}: Solved & { onRecommended: () => void }): ReactNode {
  const format = useFormat();
  const share = useWaitingShare();
  const { currency, feasibility } = policy;
  const { findings, requiredMonitoringCost } = feasibility;
  const money = (amount: number): string => format.roughMoney(amount, currency);
  const offer = useLatest(Alternative, { input }, AFTER_EDITING_MS / 2);
  const waiting = useLatest(
    CostOfWaiting,
    { input, simulation: simulationFor(input, share) },
    AFTER_EDITING_MS,
  );
  const alternative = offer.problems.length === 0 ? offer.answer?.data.evaluate.robustAlternative : undefined;
  const simulated = waiting.problems.length === 0 ? waiting.answer?.data.evaluate : undefined;
  const change = simulated ? simulated.simulate.meanRevenue - simulated.projection.expectedRevenue : 0;
  const against = (difference: number): string =>
    `${money(Math.abs(difference))} ${difference < 0 ? 'less' : 'more'}`;

  const action = alternative !== null && (
    <Button size="xs" onClick={onRecommended}>
      Switch to the plan nobody waits for
    </Button>
  );
  return (
    <Notice
      tone="bad"
      quiet
      title={`Shoppers gain up to ${format.money(feasibility.largestGain, currency)} by waiting`}
      actions={action}
    >
      <Stack gap={6} mt={4} aria-busy={offer.pending || waiting.pending}>
        <List size="sm" spacing={2} pr="md">
          {findings.slice(0, FINDINGS_SHOWN).map((finding) => (
            <List.Item key={finding.message}>{inPlainWords(finding, { format, startsAt })}</List.Item>
          ))}
          {findings.length > FINDINGS_SHOWN && (
            <List.Item>
              And {format.count(findings.length - FINDINGS_SHOWN, 'more place')}, marked on the chart.
            </List.Item>
          )}
        </List>
        {requiredMonitoringCost !== null && (
          <Text>
            Nobody would wait if a day’s wait cost every shopper at least{' '}
            {format.money(requiredMonitoringCost, currency)}.
          </Text>
        )}
        {simulated && (
          <Text>
            If {format.percent(share)} of shoppers are ready to wait, this plan earns about{' '}
            <b>{money(simulated.simulate.meanRevenue)}</b>, {against(change)} than projected below.
          </Text>
        )}
        {alternative && (
          <Text>
            The best plan that nobody waits for ({POLICY_NAMES[alternative.policy.kind].toLowerCase()}) earns{' '}
            <b>{money(alternative.policy.projection.expectedRevenue)}</b> however many are ready to:{' '}
            {against(alternative.revenueDifference)} than this one does if nobody waits.
          </Text>
        )}
        {alternative === null && <Text>No plan within these rules takes away the gain from waiting.</Text>}
      </Stack>
    </Notice>
  );
}

export function Verdict(props: Solved & { onRecommended: () => void }): ReactNode {
  const format = useFormat();
  const { policy, input } = props;
  const { robust, requiredMonitoringCost } = policy.feasibility;
  if (input.market.stock === 0) return <Notice title="Sold out">There is no stock to price.</Notice>;
  if (!robust) return <Failure {...props} />;
  return (
    <Notice title="No shopper gains by waiting">
      {requiredMonitoringCost
        ? `The price falls by at most ${format.money(requiredMonitoringCost, policy.currency)} a day, which is no more than waiting costs them.`
        : 'The price never falls, so the best time to buy is always now.'}{' '}
      Whether these prices suit your shoppers depends on the demand curve.
    </Notice>
  );
}
