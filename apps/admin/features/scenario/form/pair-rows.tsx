import { ActionIcon, Button, Input, Stack, Text } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';

interface PairRowsProps<Row> {
  /** What a row is called: "point". */
  noun: string;
  headers: readonly string[];
  /** For grid-template-columns. Equal when left out. */
  widths?: string;
  rows: readonly Row[];
  /** The row's fields, one under each header. */
  fields: (row: Row, change: (changes: Partial<Row>) => void, index: number) => ReactNode;
  onChange: (rows: Row[]) => void;
  /** Makes the row to add. Left out where the number of rows is fixed. */
  another?: () => Row;
  removable?: (index: number) => boolean;
  error?: string;
}

/** A short list that is edited in place. */
export function PairRows<Row>({
  noun,
  headers,
  widths,
  rows,
  fields,
  onChange,
  another,
  removable,
  error,
}: PairRowsProps<Row>): ReactNode {
  const columns = `${widths ?? `repeat(${headers.length}, minmax(0, 1fr))`}${removable ? ' 28px' : ''}`;
  return (
    <Stack gap={6}>
      <div style={{ display: 'grid', gridTemplateColumns: columns, gap: '4px 8px', alignItems: 'start' }}>
        {headers.map((header) => (
          <Text key={header} fw={600} aria-hidden>
            {header}
          </Text>
        ))}
        {removable && <span />}
        {rows.map((row, index) => (
          <Fragment key={index}>
            {fields(row, (changes) => onChange(rows.with(index, { ...row, ...changes })), index)}
            {removable?.(index) ? (
              <ActionIcon
                variant="subtle"
                color="gray"
                mt={4}
                aria-label={`Remove ${noun} ${index + 1}`}
                onClick={() => onChange(rows.toSpliced(index, 1))}
              >
                <IconX size={14} aria-hidden />
              </ActionIcon>
            ) : (
              removable && <span />
            )}
          </Fragment>
        ))}
      </div>
      {error && <Input.Error role="alert">{error}</Input.Error>}
      {another && (
        <Button
          size="compact-sm"
          variant="subtle"
          w="fit-content"
          leftSection={<IconPlus size={14} aria-hidden />}
          onClick={() => onChange([...rows, another()])}
        >
          Add a {noun}
        </Button>
      )}
    </Stack>
  );
}
