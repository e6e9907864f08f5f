import type { ParsedInput, PolicyInput, PolicyKind } from '../input/types.ts';
import { describeAmount } from '../money/amount.ts';
import { refuse } from '../validation/errors.ts';
import { inputField, type Message, policyKind, say } from '../validation/message.ts';
import { meets, parsePrice, priceRulesOf } from './price-rules.ts';
import type { PriceSet } from './price-set.ts';

/** One of a merchandiser's own prices, in minor units, with the stock or day from which it holds. */
export interface OwnPrice {
  from: number;
  price: number;
  /** For a calendar's step that applies only while less than this share of the stock has sold. */
  ifSoldBelow?: number | null;
  /** Its place in the input. */
  path: (string | number)[];
}

export function hasOwnPrices(kind: PolicyKind): boolean {
  return kind === 'CUSTOM_LADDER' || kind === 'CALENDAR';
}

/** The rungs or calendar steps of a policy, in the order in which they are posted. */
export function ownPricesOf({ kind, rungs, calendar }: PolicyInput, currency: string): OwnPrice[] {
  const read = (field: string, index: number, from: number, text: string): OwnPrice => {
    const path = ['policy', field, index];
    return { from, price: parsePrice(text, currency, [...path, 'price']), path };
  };
  return kind === 'CALENDAR'
    ? (calendar ?? [])
        .map((step, i) => ({
          ...read('calendar', i, step.fromDay, step.price),
          ifSoldBelow: step.ifSoldBelow,
        }))
        .sort((a, b) => a.from - b.from)
    : (rungs ?? [])
        .map((rung, i) => read('rungs', i, rung.fromStock, rung.price))
        .sort((a, b) => b.from - a.from);
}

export function neverFalls(prices: number[]): boolean {
  return prices.every((price, i) => i === 0 || price >= prices[i - 1]);
}

function checkCoverage({ policy, market }: ParsedInput, own: OwnPrice[]): void {
  const [field, key] = policy.kind === 'CALENDAR' ? ['calendar', 'fromDay'] : ['rungs', 'fromStock'];
  if (own.length === 0)
    refuse(['policy', field], say`must list at least one price for ${policyKind(policy.kind)}`);
  own.forEach(({ from, path }, i) => {
    if (i > 0 && from === own[i - 1].from) refuse([...path, key], `repeats ${from}`);
    if (policy.kind === 'CALENDAR' && from >= market.days) {
      refuse([...path, key], `must be before the season ends, on day ${market.days}`);
    }
  });
  const [{ from, path, ifSoldBelow }] = own;
  if (ifSoldBelow != null) refuse([...path, 'ifSoldBelow'], 'cannot be set on the opening price');
  if (policy.kind === 'CALENDAR' && from > 0)
    refuse([...path, key], 'must be 0, so that the season opens with a price');
  if (policy.kind === 'CUSTOM_LADDER' && from < market.stock) {
    refuse([...path, key], `must be at least the stock, ${market.stock}, so that every unit has a price`);
  }
}

/** The lowest price that can be posted just before one of them, given that conditional steps may be skipped. */
function lowestBefore(own: OwnPrice[], index: number): number {
  let lowest = Infinity;
  for (let i = index - 1; i >= 0; i--) {
    lowest = Math.min(lowest, own[i].price);
    if (own[i].ifSoldBelow == null) break;
  }
  return lowest;
}

/** Refuses own prices that leave a gap or break a rule. They are never moved to fit. */
export function checkOwnPrices(input: ParsedInput, prices: PriceSet): void {
  const own = ownPricesOf(input.policy, input.currency);
  checkCoverage(input, own);
  const rules = priceRulesOf(input);
  const money = (price: number): Message => describeAmount(price, input.currency);
  own.forEach(({ price, path }, i) => {
    const broken = rules.find((rule) => !meets(rule, price));
    if (broken) refuse([...path, 'price'], say`is ${money(price)}, which breaks ${broken.label}`);
    const before = lowestBefore(own, i);
    if (i > 0 && price > prices.stepFrom(before)) {
      const rise = say`rises from ${money(before)} to ${money(price)}`;
      refuse(
        [...path, 'price'],
        say`${rise}, which breaks ${inputField('rules.maxStepPercent')} (${input.rules.maxStepPercent ?? 0}%)`,
      );
    }
  });
  const distinct = new Set(own.map(({ price }) => price)).size;
  if (distinct > prices.maxRungs) {
    refuse(
      own[0].path.slice(0, 2),
      say`has ${distinct} different prices, which breaks ${inputField('rules.maxRungs')} (${prices.maxRungs})`,
    );
  }
}
