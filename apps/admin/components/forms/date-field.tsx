import { TextInput, type TextInputProps } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { instantAt, wallTime } from '../../lib/format/shop-time.ts';
import { useSession } from '../../lib/session.ts';

interface DateFieldProps extends Omit<TextInputProps, 'value' | 'onChange'> {
  /** An instant in milliseconds, or NaN for none. */
  value: number;
  onChange: (instant: number) => void;
  /** The part that is edited. The other stays as it is. */
  type?: 'date' | 'time';
}

const [EARLIEST, LATEST] = ['1971-01-01', '2199-12-31'];

/** A date or a time of day in the shop's time zone. A half-typed date changes nothing. */
export function DateField({ value, onChange, type = 'date', ...input }: DateFieldProps): ReactNode {
  const { timeZone } = useSession().shop;
  const [typing, setTyping] = useState<string | null>(null);
  const [date = '', time = '00:00:00'] = Number.isNaN(new Date(value).getTime())
    ? []
    : wallTime(value, timeZone).split('T');
  return (
    <TextInput
      type={type}
      {...(type === 'date' && { min: EARLIEST, max: LATEST })}
      {...input}
      value={typing ?? (type === 'date' ? date : time.slice(0, 5))}
      onBlur={() => setTyping(null)}
      onChange={({ currentTarget: { value: text } }) => {
        const wall = type === 'date' ? `${text}T${time}` : `${date}T${text}`;
        const instant = wall >= EARLIEST && wall <= LATEST ? instantAt(wall, timeZone) : NaN;
        setTyping(text);
        if (!Number.isNaN(instant)) onChange(instant);
      }}
    />
  );
}
