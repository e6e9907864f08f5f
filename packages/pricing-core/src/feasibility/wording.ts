import { describeAmount } from '../money/amount.ts';
import { type Message, parameter, say } from '../validation/message.ts';

/** An amount of the model, in minor units. One too small to show is not passed off as zero. */
export function describeMoney(minor: number, currency: string, name: string): Message {
  return minor > 0 && minor < 0.5
    ? say`under ${describeAmount(1, currency, name)}`
    : describeAmount(minor, currency, name);
}

const numbers = new Intl.NumberFormat('en-US', { maximumFractionDigits: 1 });

export function describeDay(day: number, name = 'day'): Message {
  return parameter(`day ${numbers.format(day)}`, { name, kind: 'DAY', value: String(day) });
}

/** "1 unit", "2.5 days". */
export function describeCount(count: number, noun: string): string {
  const text = numbers.format(count);
  return `${text} ${noun}${text === '1' ? '' : 's'}`;
}
