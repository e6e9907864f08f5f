import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormat } from '../../../lib/session.ts';
import type { Policy } from './evaluation.ts';
import classes from './revenue-range.module.css';

/** Where revenue is likely to land, against the most that any way of selling earns on average. */
export function RevenueRange({
  projection,
  currency,
}: {
  projection: Policy['projection'];
  currency: string;
}): ReactNode {
  const format = useFormat();
  const { low, high, expectedRevenue, upperBound } = projection;
  const money = (amount: number): string => format.roughMoney(amount, currency);
  const amounts = [low, high, expectedRevenue, upperBound ?? high];
  const [least, most] = [Math.min(...amounts), Math.max(...amounts)];
  const margin = Math.max(most - least, most / 50) / 3;
  const at = (amount: number): number => (100 * (amount - least + margin)) / (most - least + 2 * margin);
  return (
    <div>
      <div className={classes.range} aria-hidden>
        <div className={classes.likely} style={{ left: `${at(low)}%`, width: `${at(high) - at(low)}%` }} />
        <div className={classes.expected} style={{ left: `${at(expectedRevenue)}%` }}>
          <span>Expected</span>
        </div>
        {upperBound !== null && (
          <div className={classes.ceiling} style={{ left: `${at(upperBound)}%` }}>
            <span>Ceiling</span>
          </div>
        )}
      </div>
      <Text>
        Eight seasons in ten bring <b>{money(low)}</b> to <b>{money(high)}</b>.{' '}
        {upperBound !== null && (
          <Text span c="dimmed">
            Nothing averages above the ceiling.
          </Text>
        )}
      </Text>
    </div>
  );
}
