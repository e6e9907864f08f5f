import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Notice, ProblemAlert } from '../../components/feedback/notice.tsx';
import { Link } from '../../components/link.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { paths } from '../../lib/paths.ts';
import { useFormat, useSession } from '../../lib/session.ts';
import { type Fit, FitFields } from './fit.ts';

const FitDemand = graphql(
  `
    mutation FitDemand($sku: String!) {
      demandFit(input: { sku: $sku }) {
        fit {
          ...FitFields
        }
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [FitFields, UserErrorFields],
);

function FitSummary({ fit }: { fit: Fit }): ReactNode {
  const format = useFormat();
  const money = (amount: number): string => format.money(amount, fit.currency);
  const lost = (elasticity: number): string => format.percent(elasticity / 100, 1);
  return (
    <>
      {fit.demand && (
        <Text>
          Around {money(fit.meanPrice)}, each 1% on the price loses about <b>{lost(fit.elasticity)}</b> of
          sales (likely {lost(fit.elasticityLow)} to {lost(fit.elasticityHigh)}).
        </Text>
      )}
      <Text size="xs" c="dimmed">
        Fitted on {format.date(fit.createdAt)} to {format.count(fit.periods, 'period')} of sales at{' '}
        {money(fit.lowestPrice)} to {money(fit.highestPrice)}.
        {fit.heldOut &&
          ` On sales it had not seen it was off by ${format.percent(fit.heldOut.error)}, against ${format.percent(fit.heldOut.errorIgnoringPrice)} when ignoring price.`}
      </Text>
      {fit.warnings.length > 0 && (
        <Notice tone="warn" title={fit.demand ? 'Treat this fit with care' : 'This history gives no curve'}>
          <Stack gap={4}>
            {fit.warnings.map((warning) => (
              <div key={warning}>{warning}</div>
            ))}
          </Stack>
        </Notice>
      )}
    </>
  );
}

interface FitPanelProps {
  sku: string;
  fit: Fit | null;
  onFitted?: (fit: Fit) => void;
  /** More buttons. */
  children?: ReactNode;
}

/** What the latest fit says, and the button that makes a new one. */
export function FitPanel({ sku, fit, onFitted, children }: FitPanelProps): ReactNode {
  const { canPlan } = useSession();
  const fitting = useAction(FitDemand, { fields: [] });

  async function run(): Promise<void> {
    const fitted = await fitting.run({ sku });
    if (fitted?.fit) onFitted?.(fitted.fit);
  }

  return (
    <Stack gap="xs">
      {fit ? (
        <FitSummary fit={fit} />
      ) : (
        <Text c="dimmed">
          No curve has been fitted yet. Rungs can fit one to this product’s imported and live sales.
        </Text>
      )}
      <ProblemAlert tone="warn" problems={fitting.problems} />
      <Group gap="xs">
        {children}
        {canPlan && (
          <>
            <Button size="xs" variant="default" loading={fitting.pending} onClick={() => void run()}>
              {fit ? 'Fit again' : 'Fit to sales history'}
            </Button>
            <Button size="xs" variant="subtle" component={Link} href={paths.import}>
              Import sales
            </Button>
          </>
        )}
      </Group>
    </Stack>
  );
}
