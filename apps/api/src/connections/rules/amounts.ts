import { currencyDecimals } from '@rungs/pricing-core';
import type { ShopTerms } from '../shops/shop.ts';

function shift(amount: number, places: number, round: (value: number) => number): number {
  return places >= 0 ? amount * 10 ** places : round(amount / 10 ** -places);
}

/** From the shop's units to the currency's minor ones. */
export function toMinor(amount: number, { currency, decimals }: ShopTerms): number {
  return shift(amount, currencyDecimals(currency) - decimals, Math.round);
}

/** Rounds up where the shop has fewer decimals than its currency, so that no minimum price is broken. */
export function toShop(minor: number, { currency, decimals }: ShopTerms): number {
  return shift(minor, decimals - currencyDecimals(currency), Math.ceil);
}

export const haveSameTerms = (a: ShopTerms, b: ShopTerms): boolean =>
  a.currency === b.currency && a.decimals === b.decimals && a.taxIncluded === b.taxIncluded;
