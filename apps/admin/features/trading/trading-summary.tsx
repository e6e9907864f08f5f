import type { ReactNode } from 'react';
import { Figure, Figures } from '../../components/layout/figures.tsx';
import { Section } from '../../components/layout/section.tsx';
import { gainRange } from '../../lib/format/gain.ts';
import { useFormat } from '../../lib/session.ts';
import { measures } from './measures.ts';
import type { Report } from './operations.ts';

export function TradingSummary({ report, closed }: { report: Report; closed: boolean }): ReactNode {
  const format = useFormat();
  const { currency, seasons, withoutCost, summary } = report;
  const { actual, planned, gainOverList: gain } = summary;
  const uncosted = withoutCost > 0 ? ` Margin leaves out ${format.number(withoutCost)} without a cost.` : '';
  return (
    <>
      <Section
        title={closed ? 'As they closed' : 'Season to date'}
        description={`${format.count(seasons, 'style')}, net of returns, against the plans they opened with.${uncosted}`}
      >
        <Figures>
          {measures(format, currency).map(({ key, label, write }) => (
            <Figure
              key={key}
              label={label}
              value={write(actual[key])}
              hint={planned[key] !== null && `Plan: ${write(planned[key])}`}
            />
          ))}
        </Figures>
      </Section>
      {!closed && (
        <Section title="Expected at the end of the season" description="Estimates, from the sales so far.">
          <Figures>
            <Figure
              label="Season revenue"
              value={format.roughMoney(summary.expectedRevenue, currency)}
              hint={`Plan: ${format.roughMoney(summary.plannedRevenue, currency)}`}
            />
            <Figure
              label="Left over"
              value={format.count(summary.expectedLeftovers, 'unit')}
              hint={`${format.percent(summary.expectedSellThrough)} sold`}
            />
            {gain && (
              <Figure
                label="Estimated gain over list"
                value={format.roughMoney(gain.estimate, currency, { signed: true })}
                hint={`${gainRange(format, gain, currency)}, as reviewed for ${format.count(gain.plans, 'style')}`}
              />
            )}
          </Figures>
        </Section>
      )}
    </>
  );
}
