import { Text, TextInput, type TextInputProps } from '@mantine/core';
import { currencyDecimals } from '@rungs/pricing-core';
import { type ReactNode, useState } from 'react';
import { isDecimalText, readDecimal, showDecimal } from '../../lib/format/decimal-text.ts';
import { useFormat } from '../../lib/session.ts';

export interface NumberFieldProps extends Omit<TextInputProps, 'value' | 'onChange'> {
  /** Decimal text such as "12.50", '' for empty, or what was typed when that is no number. */
  value: string;
  onChange: (value: string) => void;
  currency?: string;
  unit?: string;
}

function withDecimals(text: string, decimals: number): string {
  const [whole = '', fraction = ''] = text.split('.');
  return isDecimalText(text) && decimals > 0 ? `${whole}.${fraction.padEnd(decimals, '0')}` : text;
}

/** A field for a number or an amount. It takes either decimal mark, and shows the viewer's own. */
export function NumberField({
  value,
  onChange,
  currency,
  unit,
  error,
  onBlur,
  ...input
}: NumberFieldProps): ReactNode {
  const format = useFormat();
  // Reformatting while someone types would move their cursor and eat a trailing mark.
  const [typing, setTyping] = useState<{ text: string; value: string } | null>(null);
  const sign = currency && format.currencySign(currency);
  const aside = (text?: string): ReactNode =>
    text && (
      <Text size="xs" c="dimmed" aria-hidden style={{ whiteSpace: 'nowrap' }}>
        {text}
      </Text>
    );
  return (
    <TextInput
      inputMode="decimal"
      autoComplete="off"
      leftSection={aside(sign)}
      leftSectionWidth={sign && 18 + 7 * sign.length}
      leftSectionPointerEvents="none"
      rightSection={aside(unit)}
      rightSectionWidth={unit && 18 + 6.5 * unit.length}
      rightSectionPointerEvents="none"
      {...input}
      value={
        typing?.value === value
          ? typing.text
          : showDecimal(currency ? withDecimals(value, currencyDecimals(currency)) : value)
      }
      error={value && !isDecimalText(value) ? `Enter a number, such as ${showDecimal('12.50')}.` : error}
      onChange={({ currentTarget: { value: text } }) => {
        const read = readDecimal(text) ?? text.trim();
        setTyping({ text, value: read });
        onChange(read);
      }}
      onBlur={(event) => {
        setTyping(null);
        onBlur?.(event);
      }}
    />
  );
}
