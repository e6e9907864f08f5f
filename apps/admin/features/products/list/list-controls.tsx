import { Checkbox, Group, NativeSelect, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { setUrlParams } from '../../../lib/url-state.ts';
import { LabelSelect } from './label-select.tsx';
import { FILTERS, LABELS, type ListState, SORTS } from './list-state.ts';

const optionsOf = (
  choices: Record<string, { label: string }>,
  prefix = '',
): { value: string; label: string }[] =>
  Object.entries(choices).map(([value, { label }]) => ({ value, label: prefix + label }));

export function sortBy(sort: string, descending: boolean): void {
  setUrlParams({ sort, order: descending ? 'descending' : null, after: null });
}

export function ListControls({ state }: { state: ListState }): ReactNode {
  const [typing, setTyping] = useState<string | null>(null);
  const search = useDebouncedCallback((text: string) => setUrlParams({ search: text, after: null }), 200);
  return (
    <Group gap="xs" p="sm" px="md">
      <TextInput
        type="search"
        aria-label="Search products"
        placeholder="Search by title, SKU or style"
        leftSection={<IconSearch size={15} aria-hidden />}
        flex="100 1 260px"
        value={typing ?? state.search}
        onChange={({ currentTarget: { value } }) => {
          setTyping(value);
          search(value);
        }}
        onBlur={() => {
          search.flush();
          setTyping(null);
        }}
      />
      <NativeSelect
        aria-label="Filter"
        flex="1 1 150px"
        value={state.filter ?? ''}
        data={[{ value: '', label: 'All products' }, ...optionsOf(FILTERS)]}
        onChange={({ currentTarget: { value } }) => setUrlParams({ filter: value, after: null })}
      />
      <NativeSelect
        aria-label="Sort by"
        flex="1 1 150px"
        value={state.sort}
        data={optionsOf(SORTS, 'Sort: ')}
        onChange={({ currentTarget: { value } }) => sortBy(value, value === 'updated' || value === 'revenue')}
      />
      <Group gap="xs" w="100%">
        {Object.entries(LABELS).map(([name, { label, kind }]) => (
          <LabelSelect
            key={name}
            kind={kind}
            label={label}
            value={state.labels[name as keyof typeof LABELS]}
            onChange={(value) => setUrlParams({ [name]: value, after: null })}
          />
        ))}
        <Checkbox
          label="Show each size"
          checked={state.eachSize}
          disabled={state.byStock}
          onChange={({ currentTarget: { checked } }) =>
            setUrlParams({ sizes: checked ? 'each' : null, after: null })
          }
        />
      </Group>
    </Group>
  );
}
