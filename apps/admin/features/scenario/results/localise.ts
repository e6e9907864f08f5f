import type { Format } from '../../../lib/format/format.ts';
import { seasonInstant } from '../../../lib/format/shop-time.ts';

const NUMBER = String.raw`(\d+(?:,\d{3})*(?:\.\d+)?)`;
const read = (digits: string): number => Number(digits.replaceAll(',', ''));

/** The solver counts days from the season's start and writes money the American way. This gives dates and the viewer's money. */
export function localise(message: string, format: Format, currency: string, startsAt: string): string {
  const sign = (0).toLocaleString('en-US', { style: 'currency', currency }).replace(/[\d.]+$/, '');
  return message
    .replace(new RegExp(sign.replaceAll('$', '\\$') + NUMBER, 'g'), (_, digits: string) =>
      format.money(read(digits), currency),
    )
    .replace(new RegExp(String.raw`\bday ${NUMBER}`, 'g'), (_, digits: string) =>
      format.shortDate(seasonInstant(startsAt, read(digits))),
    );
}
