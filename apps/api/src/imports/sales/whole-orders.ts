import type { OrderAmount, SalesField } from '../reading/fields.ts';
import { addWarning, type Findings } from '../reading/findings.ts';
import type { RowReader } from '../reading/row-reader.ts';
import { withoutNoise } from './sale-amounts.ts';
import { lineAt, type SalesLine, type SalesLines } from './sales-lines.ts';

/** What an order's own columns say, and the sum of its lines' discounts. */
type Totals = Partial<Record<OrderAmount, number>> & { lineDiscounts: number };
type Line = SalesLine & { at: number };

const AMOUNTS = ['orderDiscount', 'orderSubtotal', 'orderShipping', 'orderTax', 'orderRefund'] as const;
/** Shops round each line's share of a discount or a tax to the cent. */
const ROUNDING = 0.025;
/** In a larger order, some choice of units would fit any refund by chance. */
const MOST_CHOICES = 500;

const worthOf = (lines: Line[]): number => lines.reduce((sum, { price, units }) => sum + price * units, 0);

/** The order's discount may include its lines' own, and one on shipping. The subtotal tells what the goods bore. */
function applyDiscount(lines: Line[], { orderDiscount = 0, orderSubtotal, lineDiscounts }: Totals): void {
  const worth = worthOf(lines);
  const off =
    orderSubtotal === undefined
      ? orderDiscount - lineDiscounts
      : Math.min(orderDiscount, worth - orderSubtotal);
  if (off > ROUNDING) for (const line of lines) line.price *= Math.max(0, 1 - off / worth);
}

/** Each way to pay `amount` with whole units of these lines, as the units of each. It stops at the second. */
function waysToPay(amount: number, [line, ...others]: Line[]): number[][] {
  if (!line) return Math.abs(amount) <= ROUNDING ? [[]] : [];
  const ways: number[][] = [];
  for (let units = 0; units <= line.units && ways.length < 2; units++)
    ways.push(...waysToPay(amount - units * line.price, others).map((rest) => [units, ...rest]));
  return ways;
}

/**
 * A part refund names no line. It is a return where just one choice of whole units adds up to it, and otherwise a
 * markdown where the order has one line. Returns false where the file does not say.
 */
function applyRefund(
  lines: Line[],
  { orderRefund: refund = 0, orderShipping = 0, orderTax = 0 }: Totals,
): boolean {
  if (refund <= 0 || Math.abs(refund - orderShipping) <= ROUNDING) return true;
  if (lines.reduce((choices, { units }) => choices * (units + 1), 1) > MOST_CHOICES) return false;
  const worth = worthOf(lines);
  // Tax is in the prices or on top of them, and on the shipping or not. The shipping may be refunded too.
  const [onGoods, onAll] = [1 + orderTax / worth, 1 + orderTax / (worth + orderShipping)];
  const goods = [
    ...[refund, refund / onGoods, refund / onAll],
    ...[refund - orderShipping, (refund - orderShipping) / onGoods, refund / onAll - orderShipping],
  ];
  const [returned, rival] =
    goods.map((amount) => waysToPay(amount, lines)).find((ways) => ways.length > 0) ?? [];
  const [only, second] = lines;
  if (returned && !rival) lines.forEach((line, at) => (line.units -= returned[at] ?? 0));
  else if (only && !second && refund <= worth / 2) only.price -= refund / only.units;
  else return false;
  return true;
}

/** Spreads discounts and part refunds of whole orders over their lines. It keeps only the orders that have one. */
export function wholeOrders(): {
  add(reader: RowReader<SalesField>, reference: number, lineDiscount: number): void;
  apply(all: SalesLines, findings: Findings): void;
} {
  const orders = new Map<number, Totals>();
  return {
    add(reader, reference, lineDiscount) {
      if (reference === 0 || !(reader.has('orderDiscount') || reader.has('orderRefund'))) return;
      if (!lineDiscount && !reader.number('orderDiscount') && !reader.number('orderRefund')) return;
      const totals = orders.get(reference) ?? { lineDiscounts: 0 };
      totals.lineDiscounts += lineDiscount;
      for (const field of AMOUNTS) {
        const amount = reader.number(field);
        if (amount !== null) totals[field] ||= Math.abs(amount);
      }
      orders.set(reference, totals);
    },
    apply(all, findings) {
      const places = new Map<number, number[]>([...orders.keys()].map((reference) => [reference, []]));
      for (let at = 0; at < all.count && orders.size > 0; at++) places.get(all.reference[at] ?? 0)?.push(at);
      for (const [reference, totals] of orders) {
        const lines = (places.get(reference) ?? [])
          .map((at) => ({ ...lineAt(all, at), at }))
          .filter(({ cancelled, units }) => !cancelled && units > 0);
        if (!lines[0]) continue;
        applyDiscount(lines, totals);
        if (!applyRefund(lines, totals)) {
          addWarning(
            findings,
            lines[0].row,
            null,
            'Part of this order was refunded, and the file does not show for which line. The refund is not applied.',
          );
        }
        for (const { at, price, units } of lines) {
          all.units[at] = units;
          // Goods given away say nothing about demand.
          if (price < ROUNDING) all.cancelled[at] = 1;
          else all.price[at] = withoutNoise(price);
        }
      }
    },
  };
}
