import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Notice, ProblemAlert } from '../../components/feedback/notice.tsx';
import { Link } from '../../components/link.tsx';
import { paths } from '../../lib/paths.ts';
import { useFormat, useSession } from '../../lib/session.ts';
import type { Fit } from './fit.ts';
import type { Fitting } from './use-fitting.ts';

function FitSummary({ fit }: { fit: Fit }): ReactNode {
  const format = useFormat();
  const money = (amount: number): string => format.money(amount, fit.currency);
  const lost = (elasticity: number): string => format.percent(elasticity / 100, 1);
  return (
    <>
      {fit.origin.source !== 'OWN_SALES' && <Text>{fit.origin.description}</Text>}
      {fit.demand && (
        <Text>
          Around {money(fit.meanPrice)}, each 1% on the price loses about <b>{lost(fit.elasticity)}</b> of
          sales (likely {lost(fit.elasticityLow)} to {lost(fit.elasticityHigh)}).
        </Text>
      )}
      {fit.periods > 0 && (
        <Text size="xs" c="dimmed">
          Fitted on {format.date(fit.createdAt)} to {format.count(fit.periods, 'period')} of sales at{' '}
          {[...new Set([fit.lowestPrice, fit.highestPrice].map(money))].join(' to ')}.
          {fit.heldOut &&
            ` On sales it had not seen it was off by ${format.percent(fit.heldOut.error)}, against ${format.percent(fit.heldOut.errorIgnoringPrice)} when ignoring price.`}
          {fit.market?.returns && ` ${format.percent(fit.market.returns.share)} of units came back.`}
        </Text>
      )}
      {fit.warnings.length > 0 && (
        <Notice
          tone="warn"
          title={fit.demand ? 'Treat this forecast with care' : 'This history gives no curve'}
        >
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
  fitting: Fitting;
  fit: Fit | null;
  onFitted?: (fit: Fit | null) => void;
  /** More buttons. */
  children?: ReactNode;
}

/** What the latest fit says, and the button that makes a new one. */
export function FitPanel({ fitting, fit, onFitted, children }: FitPanelProps): ReactNode {
  const { canPlan } = useSession();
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
            <Button
              size="xs"
              variant="default"
              loading={fitting.pending}
              onClick={() => void fitting.fitToSales().then(onFitted)}
            >
              {fit?.periods ? 'Fit again' : 'Fit to sales history'}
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
