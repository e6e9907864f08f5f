import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { isoDate } from './calendar.ts';
import { DateSurvey } from './date-survey.ts';
import { dateValue, parseDate } from './date.ts';

function surveyOf(texts) {
  const survey = new DateSurvey();
  texts.forEach((text, index) => survey.add(text, index + 2));
  return survey;
}

it.each([
  '2024-03-25',
  '2024/3/25',
  '20240325',
  '25.03.2024',
  '3/25/24 11:30 PM',
  '2024-03-25T23:59:59.123Z',
  '2024-03-25 23:30:00 -0800',
  'Monday, March 25th, 2024',
  '25-Mar-24',
  '25. März 2024',
  '2024年3月25日',
  '2024-W13',
  '45376',
  '45376,75',
])('reads %s', (text) => {
  expect(isoDate(dateValue(parseDate(text), undefined))).toBe('2024-03-25');
});

it.each(['2024-03', '03/2024', 'March 2024', 'Mar-24'])('reads %s as a month', (text) => {
  expect(parseDate(text)).toMatchObject({ unit: 'month', dayFirst: Date.UTC(2024, 2, 1) / 864e5 });
});

it.each([
  '',
  '2023-02-29',
  '31/04/2024',
  '13/13/2024',
  'Mar 25',
  '25/3',
  'soon',
  '2024-03-25 31:00',
  '-4',
  '1.5',
])('refuses "%s"', (text) => {
  expect(parseDate(text)).toBeUndefined();
});

it('refuses a workbook date of the year 9999', () => {
  expect(parseDate({ value: 2_932_896, text: '9999-12-31', isDate: true })).toBeUndefined();
});

it('judges the order over the whole column', () => {
  expect(surveyOf(['01/02/2024', '13/02/2024']).order).toBe('DAY_FIRST');
  expect(surveyOf(['02/13/2024', '01/02/2024']).order).toBe('MONTH_FIRST');
  expect(surveyOf(['01/01/2024', '01/02/2024'])).toMatchObject({ order: undefined, doubtful: { row: 3 } });
  expect(surveyOf(['13/01/2024', '01/13/2024', '01/02/2024']).order).toBeUndefined();
  expect(surveyOf(['1', 'Week 2']).unit).toBe('number');
});

it('reads back any column as any locale prints it, or finds it doubtful', async () => {
  const formats = ['en-US', 'en-GB', 'de-DE', 'fr-FR', 'es-ES', 'nl-NL', 'sv-SE', 'ja-JP'].flatMap((locale) =>
    ['short', 'medium', 'long'].map(
      (dateStyle) => new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' }),
    ),
  );
  const column = fc.array(fc.integer({ min: 0, max: 30_000 }), { minLength: 1 });
  const property = fc.property(fc.constantFrom(...formats), column, (format, days) => {
    const texts = days.map((day) => format.format(day * 864e5));
    const { order, doubtful } = surveyOf(texts);
    const read = texts.map((text) => dateValue(parseDate(text), order));
    if (order === undefined && doubtful) expect(read).toContain(undefined);
    else expect(read, texts.join(' | ')).toEqual(days);
  });
  await fc.assert(property, { seed: 3, numRuns: 1000 });
});
