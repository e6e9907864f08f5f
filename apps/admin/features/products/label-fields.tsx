import { Autocomplete, SimpleGrid, TagsInput, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import { type LabelKind, useLabelNames } from './list/label-select.tsx';

export const ProductLabels = graphql(`
  fragment ProductLabels on Product {
    style {
      code
      title
      productCount
    }
    size
    type
    vendor
    tags
    collections
  }
`);

export type LabelValues = Record<'style' | 'size' | 'type' | 'vendor', string> &
  Record<'tags' | 'collections', string[]>;

export function labelValuesOf(product?: ResultOf<typeof ProductLabels>): LabelValues {
  return {
    style: product?.style?.code ?? '',
    size: product?.size ?? '',
    type: product?.type ?? '',
    vendor: product?.vendor ?? '',
    tags: product?.tags ?? [],
    collections: product?.collections ?? [],
  };
}

/** The style goes with every save, so that a new list price is the whole style's. */
export function labelInputOf({
  style,
  ...rest
}: LabelValues): Omit<LabelValues, 'style'> & { style: string | null } {
  return { ...rest, style: style.trim() || null };
}

interface FieldProps<Value> {
  kind: LabelKind;
  label: string;
  value: Value;
  onChange: (value: Value) => void;
  error?: string;
}

function OneLabel({ kind, ...field }: FieldProps<string>): ReactNode {
  const [focused, setFocused] = useState(false);
  const names = useLabelNames(kind, focused ? field.value : null);
  return (
    <Autocomplete {...field} data={names} onFocus={() => setFocused(true)} onBlur={() => setFocused(false)} />
  );
}

function ManyLabels({ kind, ...field }: FieldProps<string[]>): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const names = useLabelNames(kind, typed);
  return (
    <TagsInput
      {...field}
      data={names}
      splitChars={[]}
      onFocus={() => setTyped('')}
      onSearchChange={setTyped}
    />
  );
}

interface LabelFieldsProps {
  values: LabelValues;
  onChange: (values: LabelValues) => void;
  errorAt: (name: string) => string | undefined;
}

export function LabelFields({ values, onChange, errorAt }: LabelFieldsProps): ReactNode {
  const field = <Name extends keyof LabelValues>(
    name: Name,
  ): Omit<FieldProps<LabelValues[Name]>, 'kind' | 'label'> => ({
    value: values[name],
    error: errorAt(name),
    onChange: (value) => onChange({ ...values, [name]: value }),
  });
  const text = (name: 'style' | 'size', label: string, description: string): ReactNode => (
    <TextInput
      {...field(name)}
      label={label}
      description={description}
      onChange={(event) => field(name).onChange(event.currentTarget.value)}
    />
  );
  return (
    <SimpleGrid cols={2} spacing="sm">
      {text('style', 'Style code', 'One code, one price.')}
      {text('size', 'Size', 'Such as M, or Navy / 42.')}
      <OneLabel kind="TYPE" label="Type" {...field('type')} />
      <OneLabel kind="VENDOR" label="Vendor" {...field('vendor')} />
      <ManyLabels kind="COLLECTION" label="Collections" {...field('collections')} />
      <ManyLabels kind="TAG" label="Tags" {...field('tags')} />
    </SimpleGrid>
  );
}
