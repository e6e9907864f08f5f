import { headerKey } from '../find-header.ts';

const LANGUAGES = ['en', 'en-GB', 'de', 'fr', 'es', 'it', 'nl', 'pt', 'sv', 'da'];
let months: Map<string, number> | undefined;

/** The month, from 1, of a full or short name in the main Western European languages. */
export function monthOfName(name: string): number | undefined {
  months ??= new Map([['mrz', 3], ...LANGUAGES.flatMap(namesIn)]);
  return months.get(headerKey(name));
}

function namesIn(language: string): [string, number][] {
  return (['long', 'short'] as const).flatMap((month) => {
    const format = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, index): [string, number] => [
      headerKey(format.format(Date.UTC(2001, index))),
      index + 1,
    ]);
  });
}
