import { Select } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { useQuery } from 'urql';
import { graphql } from '../../../lib/api/graphql.ts';

export type LabelKind = ReturnType<typeof graphql.scalar<'LabelKind'>>;

const LabelsQuery = graphql(`
  query Labels($kind: LabelKind!, $search: String!) {
    labels(kind: $kind, search: $search) {
      name
    }
  }
`);

/** The names in use that hold `typed`. Nothing is asked until it is not null. */
export function useLabelNames(kind: LabelKind, typed: string | null): string[] {
  const [search] = useDebouncedValue(typed ?? '', 200);
  const [{ data }] = useQuery({ query: LabelsQuery, variables: { kind, search }, pause: typed === null });
  return data?.labels.map(({ name }) => name) ?? [];
}

interface LabelSelectProps {
  kind: LabelKind;
  label: string;
  /** What no choice stands for. With it, this is a field of a form, and shows its label. */
  none?: string;
  value: string | null;
  onChange: (value: string | null) => void;
}

export function LabelSelect({ kind, label, none, value, onChange }: LabelSelectProps): ReactNode {
  const [open, setOpen] = useState(false);
  const [typed, setTyped] = useState('');
  const names = useLabelNames(kind, open ? (typed === value ? '' : typed) : null);
  return (
    <Select
      {...(none ? { label } : { 'aria-label': label, flex: '1 1 130px' })}
      placeholder={none ?? `Any ${label.toLowerCase()}`}
      searchable
      clearable
      clearButtonProps={{ 'aria-label': `Any ${label.toLowerCase()}` }}
      nothingFoundMessage="None found"
      data={[...new Set([...(value === null ? [] : [value]), ...names])]}
      value={value}
      onChange={onChange}
      onSearchChange={setTyped}
      onDropdownOpen={() => setOpen(true)}
      onDropdownClose={() => setOpen(false)}
    />
  );
}
