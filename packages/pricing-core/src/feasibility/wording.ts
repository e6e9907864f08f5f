import { describeAmount } from '../money/amount.ts';

/** An amount of the model, in minor units. One too small to show is not passed off as zero. */
export function describeMoney(minor: number, currency: string): string {
  return minor > 0 && minor < 0.5 ? `under ${describeAmount(1, currency)}` : describeAmount(minor, currency);
}

const numbers = new Intl.NumberFormat('en-US', { maximumFractionDigits: 1 });

export function describeDay(day: number): string {
  return `day ${numbers.format(day)}`;
}

/** "1 unit", "2.5 days". */
export function describeCount(count: number, noun: string): string {
  const text = numbers.format(count);
  return `${text} ${noun}${text === '1' ? '' : 's'}`;
}
