import { Button, MultiSelect, NativeSelect, SimpleGrid, Stack, Text } from '@mantine/core';
import { CURRENCIES } from '@rungs/pricing-core';
import { type ReactNode, useState } from 'react';
import { Section } from '../../components/layout/section.tsx';
import { useFormat } from '../../lib/session.ts';
import { type ImportFile, type ImportKind, withOption } from './operations.ts';
import { ReadingOptions } from './reading-options.tsx';
import type { Import } from './use-import.ts';
import { COLUMNS, fieldName, SOURCES } from './words.ts';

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
  const set = (path: string[], value: string | string[]): void =>
    flow.check(withOption(flow.options, path, value));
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
                data={[{ value: '', label: 'Not in the file' }, ...headers]}
                value={found(field)[0] ?? ''}
                onChange={(event) => set(['columns', field], event.currentTarget.value)}
              />
            ))}
          <NativeSelect
            label="Prices are in"
            data={[{ value: '', label: 'As in the file or product, else USD' }, ...CURRENCIES]}
            value={flow.options.currency ?? ''}
            onChange={(event) => set(['currency'], event.currentTarget.value)}
          />
          <ReadingOptions kind={kind} flow={flow} all={more} />
        </SimpleGrid>
        {file && file.notes.length > 0 && (
          <Text size="xs" c="dimmed">
            {file.notes.join(' ')}
          </Text>
        )}
      </Stack>
    </Section>
  );
}
