import { hint, isCurrency, type Message, say } from '@rungs/pricing-core/internal';

/** What a file says about the currency of a row's amounts. */
export interface CurrencyClues {
  /** From a currency column, a heading or the import's option. */
  stated: string | null;
  /** The sign or code beside an amount. */
  sign: string | null;
}

const ONLY_CURRENCY_OF_SIGN: Record<string, string> = {
  '€': 'EUR',
  '£': 'GBP',
  '₹': 'INR',
  '₩': 'KRW',
  円: 'JPY',
  zł: 'PLN',
  Kč: 'CZK',
  US$: 'USD',
  R$: 'BRL',
  A$: 'AUD',
  CA$: 'CAD',
  NZ$: 'NZD',
};
const LOCAL_SIGNS: Record<string, string> = { CHF: 'Fr', INR: 'Rs', CNY: '元', KWD: 'KD' };
const signs = new Map<string, string>();

function signFits(sign: string, currency: string): boolean {
  if (isCurrency(sign)) return sign === currency;
  if (sign.length > 1 && sign in ONLY_CURRENCY_OF_SIGN) return ONLY_CURRENCY_OF_SIGN[sign] === currency;
  if (!signs.has(currency)) {
    const parts = new Intl.NumberFormat('en', {
      style: 'currency',
      currency,
      currencyDisplay: 'narrowSymbol',
    });
    signs.set(currency, parts.formatToParts(1).find(({ type }) => type === 'currency')?.value ?? currency);
  }
  const usual = [signs.get(currency), LOCAL_SIGNS[currency]].filter((known) => known !== undefined);
  return (
    ONLY_CURRENCY_OF_SIGN[sign] === currency ||
    usual.some((known) => sign.toLowerCase().includes(known.toLowerCase()))
  );
}

/** The row's currency: the stated one, else the product's, else the one its sign names, else USD. */
export function settleCurrency(
  { stated, sign }: CurrencyClues,
  ofProduct: string | undefined,
): { currency: string; conflict: Message | null } {
  const ofSign = sign !== null && isCurrency(sign) ? sign : ONLY_CURRENCY_OF_SIGN[sign ?? ''];
  const currency = stated ?? ofProduct ?? ofSign ?? 'USD';
  if (sign === null || signFits(sign, currency)) return { currency, conflict: null };
  return {
    currency,
    conflict: say`The amount is marked ${sign}, but the currency is ${currency}.${hint(' Set `currency`.')}`,
  };
}
