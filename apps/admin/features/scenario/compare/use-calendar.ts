import { useState } from 'react';
import { readStored, writeStored } from '../../../lib/storage.ts';
import type { FormProps, OwnPrice } from '../draft/draft.ts';
import { usualCalendar } from '../draft/from-scenario.ts';
import { numberOf } from '../draft/numbers.ts';
import type { Product } from '../api/operations.ts';

export interface Calendar {
  rows: OwnPrice[];
  isGuess: boolean;
  onChange: (rows: OwnPrice[]) => void;
}

/** The calendar to compare with: the scenario's own if it has one, or else one that this browser keeps for the product. */
export function useCalendar({ draft, edit }: FormProps, product: Product): Calendar {
  const key = `calendar:${product.currency}:${product.sku}`;
  const [kept, setKept] = useState(() => readStored('localStorage', key) as OwnPrice[] | null);
  const { policy } = draft;
  const onChange = (rows: OwnPrice[]): void => {
    if (policy.kind === 'CALENDAR') edit({ policy: { ...policy, calendar: rows } });
    setKept(rows);
    writeStored('localStorage', key, rows);
  };
  const own = policy.kind === 'CALENDAR' ? policy.calendar : kept;
  const isGuess = !own && !product.scenarios.nodes.some((other) => other.policy.calendar?.length);
  return { rows: own ?? usualCalendar(product, numberOf(draft.days)), isGuess, onChange };
}
