import { Button, List, MultiSelect, NativeSelect, SimpleGrid, Stack } from '@mantine/core';
import { CURRENCIES } from '@rungs/pricing-core';
import { type ReactNode, useState } from 'react';
import { Section } from '../../components/layout/section.tsx';
import { useFormat } from '../../lib/session.ts';
import { type ImportFile, type ImportKind, withOption } from './operations.ts';
import { ReadingOptions } from './reading-options.tsx';
import type { Import } from './use-import.ts';
import { COLUMNS, fieldName, SOURCES } from './words.ts';

/** Leaves a column to detection. No heading is a bare tab. */
const SUM = '\t';

export function ColumnsCard({
  kind,
  file,
  flow,
}: {
  kind: ImportKind;
  file: ImportFile | null;
  flow: Import;
}): ReactNode {
  const format = useFormat();
  const [more, setMore] = useState(false);
  const headers = [...new Set(file?.headers)].filter(Boolean);
  const found = (field: string): string[] =>
    file?.mapping.find((entry) => entry.field === field)?.columns ?? [];
  const set = (path: string[], value: string | string[] | null): void =>
    flow.check(withOption(flow.options, path, value));
  const sumOption = (field: string): { value: string; label: string }[] => {
    const several = found(field);
    if (several.length > 1) {
      const label = ['stock', 'quantity'].includes(field)
        ? `The sum of ${several.length} locations`
        : several.join(', ');
      return [{ value: SUM, label }];
    }
    return field === 'stock' && flow.options.columns?.stock != null
      ? [{ value: SUM, label: 'Detect it' }]
      : [];
  };
  const { usual, other } = COLUMNS[kind];
  const toggle = (
    <Button size="compact-sm" variant="default" aria-expanded={more} onClick={() => setMore(!more)}>
      {more ? 'Fewer options' : 'More options'}
    </Button>
  );
  return (
    <Section
      title="Columns"
      description={file && `${SOURCES[file.source]}, with ${format.count(file.rows, 'row')}.`}
      actions={toggle}
    >
      <Stack gap="sm">
        <SimpleGrid cols={{ base: 1, xs: 2, md: 3 }} verticalSpacing="xs">
          {file && (
            <MultiSelect
              label="SKU"
              data={headers}
              value={found('sku')}
              placeholder={found('sku').length > 0 ? undefined : 'Not in the file'}
              onChange={(columns) => set(['columns', 'sku'], columns)}
            />
          )}
          {file &&
            [...usual, ...other.filter((field) => more || found(field).length > 0)].map((field) => (
              <NativeSelect
                key={field}
                label={fieldName(field)}
                data={[{ value: '', label: 'Not in the file' }, ...sumOption(field), ...headers]}
                value={found(field).length > 1 ? SUM : (found(field)[0] ?? '')}
                onChange={({ currentTarget: { value } }) =>
                  set(['columns', field], value === SUM ? null : value)
                }
              />
            ))}
          <NativeSelect
            label="Prices are in"
            data={[{ value: '', label: 'As in the file or product, else USD' }, ...CURRENCIES]}
            value={flow.options.currency ?? ''}
            onChange={(event) => set(['currency'], event.currentTarget.value)}
          />
          <ReadingOptions kind={kind} flow={flow} all={more} byLocation={found('location').length > 0} />
        </SimpleGrid>
        {file && file.notes.length > 0 && (
          <List size="xs" c="dimmed" pr="md">
            {file.notes.map((note) => (
              <List.Item key={note}>{note}</List.Item>
            ))}
          </List>
        )}
      </Stack>
    </Section>
  );
}
