import { TextInput } from '@mantine/core';
import { type RuleName, RULES } from '@rungs/pricing-core/internal';
import type { ReactNode } from 'react';
import { NumberField } from '../../../components/forms/number-field.tsx';
import { useFormat } from '../../../lib/session.ts';
import { exampleOf, readEndings } from '../draft/endings.ts';

interface RuleFieldProps {
  rule: RuleName;
  currency: string;
  value: string;
  onChange: (text: string) => void;
  error?: string;
  description?: string;
}

const LIST_PLACEHOLDERS = { amounts: 'Any, or a list such as 49; 59; 69', endings: 'Such as 9 or .99' };

/** The field for a rule, by the kind of value that it takes. */
export function RuleField({ rule, currency, onChange, ...rest }: RuleFieldProps): ReactNode {
  const { type, label } = RULES[rule];
  const format = useFormat();
  const examples = (type === 'endings' ? readEndings(rest.value, currency).slice(0, 2) : [])
    .flatMap((ending) => exampleOf(ending, currency) ?? [])
    .map((price) => format.money(price, currency));
  const example = examples.length > 0 && `As in ${examples.join(' or ')}.`;
  const field = { ...rest, label, description: [example, rest.description].filter(Boolean).join(' ') };
  switch (type) {
    case 'amount':
      return <NumberField {...field} currency={currency} onChange={onChange} />;
    case 'share':
    case 'percent':
      return <NumberField {...field} unit="%" onChange={onChange} />;
    case 'count':
      return <NumberField {...field} inputMode="numeric" onChange={onChange} />;
    case 'amounts':
    case 'endings':
      return (
        <TextInput
          {...field}
          placeholder={LIST_PLACEHOLDERS[type]}
          style={type === 'amounts' ? { gridColumn: '1 / -1' } : undefined}
          onChange={(event) => onChange(event.currentTarget.value)}
        />
      );
  }
}
