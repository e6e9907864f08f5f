import { hash } from 'node:crypto';
import { arrivalsPerDayOf, curveOf, DAYS_GONE, type SampleStyle, SIZES } from './sample-styles.ts';

export interface Shopper {
  /** Days after the season's start. */
  readonly day: number;
  readonly size: string;
  /** The most that she would pay, in dollars. */
  readonly value: number;
}

/** Evenly spread between 0 and 1, and the same on every installation. */
function chance(key: string): number {
  return (hash('sha1', key, 'buffer').readUInt32BE() + 0.5) / 2 ** 32;
}

function sizeAt(draw: number): string {
  let reached = 0;
  return (SIZES.find(({ wanted }) => (reached += wanted) > draw) ?? SIZES[0]).size;
}

/** All who have come for the style so far, in order. */
export function* shoppersOf(style: SampleStyle): Generator<Shopper> {
  const { midpoint, spread } = curveOf(style);
  const perDay = style.luck * arrivalsPerDayOf(style);
  let day = 0;
  for (let shopper = 0; ; shopper++) {
    const draw = (what: string): number => chance(`${style.code} ${shopper} ${what}`);
    day -= Math.log(draw('wait')) / perDay;
    if (day >= DAYS_GONE) return;
    yield { day, size: sizeAt(draw('size')), value: midpoint + spread * Math.log(1 / draw('value') - 1) };
  }
}
