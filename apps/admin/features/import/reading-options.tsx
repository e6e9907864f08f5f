import { NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { type ImportKind, withOption } from './operations.ts';
import type { Import } from './use-import.ts';
import { choiceName, fieldName } from './words.ts';

const CHOICES = {
  decimalMark: ['POINT', 'COMMA'],
  encoding: [
    'windows-1252',
    'windows-1250',
    'windows-1251',
    'windows-1253',
    'windows-1254',
    'shift_jis',
    'gbk',
    'big5',
    'euc-kr',
  ],
  dateOrder: ['DAY_FIRST', 'MONTH_FIRST'],
  layout: ['ORDER_LINES', 'PERIOD_TOTALS'],
  period: ['DAY', 'WEEK', 'MONTH'],
  missingPeriods: ['NO_SALES', 'UNKNOWN'],
};
type Choice = keyof typeof CHOICES;

const OFFERED: Record<ImportKind, Choice[]> = {
  catalog: ['decimalMark', 'encoding'],
  sales: ['dateOrder', 'decimalMark', 'layout', 'period', 'missingPeriods', 'encoding'],
};

/** What detection usually settles. An option shows once it is set, so that an answer can be taken back. */
export function ReadingOptions({
  kind,
  flow,
  all,
  byLocation,
}: {
  kind: ImportKind;
  flow: Import;
  all: boolean;
  /** The file has a row for each location. */
  byLocation: boolean;
}): ReactNode {
  const { options } = flow;
  const set = (name: string, value: string): void => flow.check(withOption(options, [name], value));
  const typed = (name: 'sheet' | 'sku' | 'location', label: string): ReactNode =>
    (all || options[name]) && (
      <TextInput
        key={options[name]}
        label={label}
        defaultValue={options[name] ?? ''}
        onBlur={({ currentTarget: { value } }) => {
          if (value !== (options[name] ?? '')) set(name, value);
        }}
      />
    );
  return (
    <>
      {OFFERED[kind]
        .filter((name) => all || options[name])
        .map((name) => (
          <NativeSelect
            key={name}
            label={fieldName(name)}
            value={options[name] ?? ''}
            data={[
              { value: '', label: 'Detect it' },
              ...[...new Set([...CHOICES[name], options[name] ?? ''])]
                .filter(Boolean)
                .map((value) => ({ value, label: choiceName(name, value) })),
            ]}
            onChange={(event) => set(name, event.currentTarget.value)}
          />
        ))}
      {typed('sheet', 'Sheet of the workbook')}
      {byLocation && typed('location', 'Count only this location')}
      {kind === 'sales' && typed('sku', 'One SKU for every row')}
    </>
  );
}
