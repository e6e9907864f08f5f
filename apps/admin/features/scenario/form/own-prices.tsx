import type { ReactNode } from 'react';
import { DateField } from '../../../components/forms/date-field.tsx';
import { NumberField } from '../../../components/forms/number-field.tsx';
import { calendarDaysTo, calendarInstant } from '../../../lib/format/shop-time.ts';
import { useSession } from '../../../lib/session.ts';
import type { FormProps, OwnPrice } from '../draft/draft.ts';
import { numberOf, roundPrice, textOf } from '../draft/numbers.ts';
import { PairRows } from './pair-rows.tsx';

interface OwnPricesProps extends Omit<FormProps, 'edit'> {
  rows: readonly OwnPrice[];
  onChange: (rows: OwnPrice[]) => void;
}

function lastOf(rows: readonly OwnPrice[]): { from: number; price: number } {
  return { from: numberOf(rows.at(-1)?.from ?? '') || 0, price: numberOf(rows.at(-1)?.price ?? '') || 0 };
}

export function CalendarRows({ rows, onChange, draft, errorAt, currency }: OwnPricesProps): ReactNode {
  const { shop } = useSession();
  const last = lastOf(rows);
  return (
    <PairRows<OwnPrice>
      noun="markdown"
      headers={['From', 'Price', 'If sold under']}
      widths="minmax(0, 1.5fr) minmax(0, 1fr) minmax(0, 1fr)"
      rows={rows}
      onChange={onChange}
      error={errorAt('policy.calendar')}
      removable={(index) => index > 0}
      another={() => ({
        from: textOf(Math.ceil((last.from + (numberOf(draft.days) || 0)) / 2)),
        price: roundPrice(0.8 * last.price, currency),
      })}
      fields={({ from, price, soldBelow = '' }, change, index) => (
        <>
          <DateField
            aria-label={index === 0 ? 'Opening date' : `Date of markdown ${index}`}
            readOnly={index === 0}
            variant={index === 0 ? 'filled' : undefined}
            value={calendarInstant(draft.start, numberOf(from), shop.timeZone)}
            error={Boolean(errorAt(`policy.calendar.${index}.fromDay`))}
            onChange={(instant) =>
              change({ from: textOf(calendarDaysTo(draft.start, instant, shop.timeZone)) })
            }
          />
          <NumberField
            aria-label={index === 0 ? 'Full price' : `Price of markdown ${index}`}
            currency={currency}
            value={price}
            error={Boolean(errorAt(`policy.calendar.${index}.price`))}
            onChange={(text) => change({ price: text })}
          />
          {index === 0 ? (
            <span />
          ) : (
            <NumberField
              aria-label={`Share sold under which markdown ${index} applies`}
              unit={soldBelow && '%'}
              placeholder="Always"
              value={soldBelow}
              error={Boolean(errorAt(`policy.calendar.${index}.ifSoldBelow`))}
              onChange={(text) => change({ soldBelow: text })}
            />
          )}
        </>
      )}
    />
  );
}

export function RungRows({ rows, onChange, errorAt, currency }: OwnPricesProps): ReactNode {
  const last = lastOf(rows);
  return (
    <PairRows
      noun="rung"
      headers={['From units left', 'Price']}
      rows={rows}
      onChange={onChange}
      error={errorAt('policy.rungs')}
      removable={() => rows.length > 1}
      another={() => ({
        from: textOf(Math.ceil(last.from / 2)),
        price: roundPrice(1.1 * last.price, currency),
      })}
      fields={({ from, price }, change, index) => (
        <>
          <NumberField
            aria-label={`Units left at rung ${index + 1}`}
            inputMode="numeric"
            value={from}
            error={Boolean(errorAt(`policy.rungs.${index}.fromStock`))}
            onChange={(text) => change({ from: text })}
          />
          <NumberField
            aria-label={`Price of rung ${index + 1}`}
            currency={currency}
            value={price}
            error={Boolean(errorAt(`policy.rungs.${index}.price`))}
            onChange={(text) => change({ price: text })}
          />
        </>
      )}
    />
  );
}
