import type { Draft } from './draft.ts';

type Doubt = Draft['uncertainty'];

/**
 * In percent. The words describe eight seasons in ten for a curve on which a 1% rise loses 3% of sales: the two doubts
 * then make 60%, 29% and 13% of sales together.
 */
export const SURENESS = {
  guess: {
    label: 'A guess: sales could be half or double',
    doubt: { traffic: '40', willingnessToPay: '15' },
  },
  fair: { label: 'Fairly sure: within about a third', doubt: { traffic: '20', willingnessToPay: '7' } },
  high: { label: 'Very sure: within about a sixth', doubt: { traffic: '10', willingnessToPay: '3' } },
  certain: { label: 'Take the curve as certain', doubt: { traffic: '', willingnessToPay: '' } },
} satisfies Record<string, { label: string; doubt: Doubt }>;

export const sameDoubt = (a: Doubt, b: Doubt): boolean =>
  Number(a.traffic) === Number(b.traffic) && Number(a.willingnessToPay) === Number(b.willingnessToPay);
