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

/**
 * A part refund names no line. It is a return where it pays for whole units of one line only, and otherwise a
 * markdown where the order has one line. Returns false where the file does not say.
 */
function applyRefund(
  lines: Line[],
  { orderRefund: refund = 0, orderShipping = 0, orderTax = 0 }: Totals,
): boolean {
  if (refund <= 0 || Math.abs(refund - orderShipping) <= ROUNDING) return true;
  const worth = worthOf(lines);
  // Tax is in the prices or on top of them, and on the shipping or not.
  const markups = [1, 1 + orderTax / worth, 1 + orderTax / (worth + orderShipping)];
  const returns = lines.flatMap((line) => {
    const units = markups
      .map((markup) => refund / (line.price * markup))
      .find((count) => count > 0.5 && Math.abs(count - Math.round(count)) * line.price <= ROUNDING);
    return units !== undefined && Math.round(units) <= line.units ? { line, units: Math.round(units) } : [];
  });
  const [match, rival] = returns;
  const [only, second] = lines;
  if (match && !rival) match.line.units -= match.units;
  else if (only && !second && refund < worth) only.price -= refund / only.units;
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
