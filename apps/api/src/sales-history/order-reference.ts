import { hash } from 'node:crypto';

/** Tells lines apart without keeping the order's number, which leads to a customer. 48 bits are exact in a double. */
export function referenceOf(identity: string): number {
  return parseInt(hash('sha256', identity).slice(0, 12), 16);
}

/** The `reference` of the imported lines of an order, from its number as the shop's export writes it: `#1001`. */
export function orderReference(orderNumber: string, side: 'sale' | 'return' = 'sale'): number {
  return referenceOf(`${orderNumber}\n${side}`);
}
