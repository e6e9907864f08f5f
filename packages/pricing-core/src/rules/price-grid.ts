import { currencyDecimals } from '../money/currency.ts';
import { firstIndex } from '../numerics/search.ts';
import { refuse } from '../validation/errors.ts';

/** A pattern of prices without bounds. Each side gives an infinity where it has no price. */
export interface PriceGrid {
  up: (price: number) => number;
  down: (price: number) => number;
}

export const ANY_PRICE: PriceGrid = { up: (price) => price, down: (price) => price };
export const WHOLE_UNITS: PriceGrid = { up: Math.ceil, down: Math.floor };

export function listGrid(prices: number[]): PriceGrid {
  const sorted = prices.toSorted((a, b) => a - b);
  return {
    up: (price) => sorted.at(firstIndex(sorted.length, (i) => sorted[i] >= price)) ?? Infinity,
    down: (price) => {
      const above = firstIndex(sorted.length, (i) => sorted[i] > price);
      return above > 0 ? sorted[above - 1] : -Infinity;
    },
  };
}

/** The prices written with that ending are `first`, `first + period`, and so on. */
function parseEnding(text: string, index: number, currency: string): { first: number; period: number } {
  const decimals = currencyDecimals(currency);
  const shape =
    decimals === 0 ? /^\d{1,12}$/ : new RegExp(`^(\\d{0,12}\\.\\d{${decimals}}|\\d{1,${decimals}})$`);
  if (!shape.test(text)) {
    const examples =
      decimals === 0 ? '"80" or "900"' : `".${'9'.repeat(decimals)}" or "9.${'0'.repeat(decimals)}"`;
    refuse(
      ['rules', 'priceEndings', index],
      `must be how a price in ${currency} can end, such as ${examples}`,
    );
  }
  const digits = text.replace('.', '');
  const period = 10 ** digits.length;
  // No price is written with a leading zero, so "05.00" first occurs in 105.00.
  const needsPrefix = digits.startsWith('0') && digits.length > decimals + 1;
  return { first: Number(digits) + (needsPrefix ? period : 0), period };
}

export function endingsGrid(texts: string[], currency: string): PriceGrid {
  const endings = texts.map((text, index) => parseEnding(text, index, currency));
  return {
    up: (price) => {
      let nearest = Infinity;
      for (const { first, period } of endings) {
        nearest = Math.min(
          nearest,
          first + period * Math.max(0, Math.ceil((Math.ceil(price) - first) / period)),
        );
      }
      return nearest;
    },
    down: (price) => {
      let nearest = -Infinity;
      for (const { first, period } of endings) {
        if (price < first) continue;
        nearest = Math.max(nearest, first + period * Math.floor((Math.floor(price) - first) / period));
      }
      return nearest;
    },
  };
}
