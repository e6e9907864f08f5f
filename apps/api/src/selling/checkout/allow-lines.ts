import { formatAmount, parseAmount } from '@rungs/pricing-core';
import { priceNameOf } from '../../catalog/styles.ts';
import { type FieldPath, notFound, Refusal, refusal } from '../../server/errors/refusal.ts';
import type { SaleLine } from '../books/book-sales.ts';
import type { Draft } from '../promise/draft.ts';
import { type CartLineInput, MAX_CART_LINES } from './checkout-inputs.ts';

/** A line with its place in the input, below `input`. */
export type Line = CartLineInput & { readonly path: FieldPath };

const fieldOf = ({ path }: Line, name: keyof CartLineInput): FieldPath => ['input', ...path, name];

export function checkQuantity(quantity: number, field: FieldPath): void {
  if (quantity < 1) throw refusal('INVALID', field, 'quantity must be at least 1.');
}

export function checkedLine({ sku, quantity, maxUnitPrice }: CartLineInput, path: FieldPath): Line {
  const line = { sku, quantity, maxUnitPrice, path };
  checkQuantity(line.quantity, fieldOf(line, 'quantity'));
  return line;
}

export function checkedLines(lines: readonly CartLineInput[]): Line[] {
  if (lines.length === 0 || lines.length > MAX_CART_LINES) {
    const message = `lines must have from 1 to ${MAX_CART_LINES} entries.`;
    throw refusal(lines.length === 0 ? 'INVALID' : 'TOO_LARGE', ['input', 'lines'], message);
  }
  return lines.map((line, index) => checkedLine(line, ['lines', index]));
}

export function outOfStock(field: FieldPath, sku: string, available: number, wanted: number): Refusal {
  return refusal('OUT_OF_STOCK', field, `${sku} has ${available} available, not ${wanted}.`);
}

/** Prices all the lines of one SKU, or says why they cannot be sold. */
function allowProduct(first: Line, lines: readonly Line[], draft: Draft | undefined): SaleLine | Refusal {
  const { sku } = first;
  if (!draft) return notFound(fieldOf(first, 'sku'), 'product', sku);
  const { available, price, state } = draft;
  const limits = lines.map(({ maxUnitPrice, path }) =>
    maxUnitPrice == null ? Infinity : parseAmount(maxUnitPrice, state.currency, [...path, 'maxUnitPrice']),
  );
  const quantity = lines.reduce((sum, line) => sum + line.quantity, 0);
  if (state.offSale) return refusal('CONFLICT', fieldOf(first, 'sku'), `${sku} is not on sale.`);
  if (available === null) {
    return refusal(
      'CONFLICT',
      fieldOf(first, 'sku'),
      `The stock of ${sku} is unknown. Count it before selling.`,
    );
  }
  if (available < quantity) return outOfStock(fieldOf(first, 'quantity'), sku, available, quantity);
  if (price === null) {
    const message = `${sku} has no price. Give it a list price, or publish a ladder whose season has started.`;
    return refusal('CONFLICT', fieldOf(first, 'sku'), message);
  }
  const tooDear = lines[limits.findIndex((limit) => limit < price)];
  if (!tooDear) return { draft, quantity, unitPrice: price };
  const message = `${sku} costs ${formatAmount(price, state.currency)} ${state.currency}, which is above maxUnitPrice.`;
  return refusal('PRICE_CHANGED', fieldOf(tooDear, 'maxUnitPrice'), message);
}

/** The sizes of a style count together. One that joined later is held to the limit that the others have. */
function overLimit(lines: readonly Line[], bySku: ReadonlyMap<string, Draft>): Refusal[] {
  const byPrice = Map.groupBy(lines, ({ sku }) => bySku.get(sku)?.pricing);
  return [...byPrice.values()].flatMap((same) => {
    const first = same[0] as Line;
    const draft = bySku.get(first.sku);
    if (!draft) return [];
    const limit = Math.min(...draft.sharing.map(({ stored }) => stored.state.maxUnitsPerOrder ?? Infinity));
    const units = same.reduce((sum, { quantity }) => sum + quantity, 0);
    if (units <= limit) return [];
    const message = `An order may have at most ${limit} of ${priceNameOf(draft.state)}, not ${units}.`;
    return [refusal('TOO_LARGE', fieldOf(first, 'quantity'), message)];
  });
}

/**
 * Decides whether the lines may be sold, and gives one line for each SKU at its posted price. It changes nothing.
 * A refusal names every product at fault, so that a cart is mended in one go.
 */
export function allowLines(lines: readonly Line[], drafts: readonly Draft[]): SaleLine[] {
  const bySku = new Map(drafts.map((draft) => [draft.state.sku, draft]));
  const results = [...Map.groupBy(lines, ({ sku }) => sku)].map(([sku, same]) =>
    allowProduct(same[0] as Line, same, bySku.get(sku)),
  );
  const problems = [...overLimit(lines, bySku), ...results].flatMap((result) =>
    result instanceof Refusal ? result.problems : [],
  );
  if (problems.length > 0) throw new Refusal(problems);
  const currencies = new Set(drafts.map(({ state }) => state.currency));
  if (currencies.size > 1) {
    const message = `lines must be in one currency, not in ${[...currencies].sort().join(' and ')}.`;
    throw refusal('INVALID', ['input', 'lines'], message);
  }
  return results as SaleLine[];
}
