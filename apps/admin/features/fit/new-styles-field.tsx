import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { NumberField } from '../../components/forms/number-field.tsx';

const WAYS = [
  { value: 'collection', label: 'Like a typical one in its collection' },
  { value: 'like', label: 'Like another style' },
  { value: 'sellThrough', label: 'To a target sell-through' },
] as const;

/** What to expect of a style that has no sales. */
export interface NewStyles {
  way: (typeof WAYS)[number]['value'];
  like: string;
  percent: string;
}

export const LIKE_COLLECTION: NewStyles = { way: 'collection', like: '', percent: '80' };

/** The same as fields of a mutation's input. Null until it is filled in. */
export function newStylesInput({
  way,
  like,
  percent,
}: NewStyles): { like?: string; sellThrough?: number } | null {
  if (way === 'like') return like.trim() ? { like } : null;
  if (way === 'collection') return {};
  return isShare(percent) ? { sellThrough: Number(percent) / 100 } : null;
}

const isShare = (percent: string): boolean => Number(percent) > 0 && Number(percent) <= 100;

interface NewStylesFieldProps {
  label?: string;
  value: NewStyles;
  onChange: (value: NewStyles) => void;
  errorAt?: (path: string) => string | undefined;
}

export function NewStylesField({
  label = 'A style with no sales will sell',
  value,
  onChange,
  errorAt,
}: NewStylesFieldProps): ReactNode {
  return (
    <SimpleGrid cols={1} spacing="xs">
      <NativeSelect
        label={label}
        data={[...WAYS]}
        value={value.way}
        onChange={(event) => onChange({ ...value, way: event.currentTarget.value as NewStyles['way'] })}
      />
      {value.way === 'like' && (
        <TextInput
          label="Its style code or SKU"
          description="Each sells at its own list price as that one does."
          value={value.like}
          error={errorAt?.('like')}
          onChange={(event) => onChange({ ...value, like: event.currentTarget.value })}
        />
      )}
      {value.way === 'sellThrough' && (
        <NumberField
          label="Sold at the list price by the season’s end"
          unit="%"
          value={value.percent}
          error={isShare(value.percent) ? errorAt?.('sellThrough') : 'Enter a share above 0 and up to 100.'}
          onChange={(percent) => onChange({ ...value, percent })}
        />
      )}
    </SimpleGrid>
  );
}
