import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Status } from '../../components/feedback/status.tsx';
import { Section } from '../../components/layout/section.tsx';
import { type Column, DataTable } from '../../components/table/data-table.tsx';
import { inPlainWords } from '../../lib/api/messages.ts';
import type { Format } from '../../lib/format/format.ts';
import { useFormat } from '../../lib/session.ts';
import type { Report } from './operations.ts';
import { fieldName } from './words.ts';

type PreviewRow = Report['preview'][number];

const OUTCOMES = {
  CREATED: { tone: 'good', label: 'New' },
  UPDATED: { tone: 'info', label: 'Changed' },
  UNCHANGED: { tone: 'neutral', label: 'Same' },
} as const;
const MONEY = ['listPrice', 'unitCost', 'price'];
const COUNTS = ['stock', 'quantity'];

export function ProblemsTable({ problems }: { problems: Report['problems'] }): ReactNode {
  if (problems.length === 0) return null;
  return (
    <Section
      flush
      title="Problems"
      description="Rows are numbered as in your spreadsheet. A row with a warning is still imported."
    >
      <DataTable
        label="Problems"
        maxHeight={280}
        rows={problems}
        columns={[
          { header: 'Row', cell: ({ row }) => row ?? 'All' },
          { header: 'Column', cell: ({ column }) => column },
          {
            header: 'Kind',
            hideOnPhone: true,
            cell: ({ severity }) =>
              severity === 'ERROR' ? <Status tone="bad">Error</Status> : <Status tone="warn">Warning</Status>,
          },
          { header: 'Problem', cell: (problem) => inPlainWords(problem) },
        ]}
      />
    </Section>
  );
}

function valueCell(format: Format, { values, outcome }: PreviewRow, field: string): ReactNode {
  const valueOf = (name: string): PreviewRow['values'][number] | undefined =>
    values.find((value) => value.field === name);
  const currency = valueOf('currency')?.after;
  const write = (text: string | null): string => {
    if (MONEY.includes(field) && currency) return format.money(text, currency);
    return COUNTS.includes(field) && text !== null ? format.number(Number(text), 2) : (text ?? '–');
  };
  const { before = null, after = null } = valueOf(field) ?? {};
  return (
    <>
      {outcome === 'UPDATED' && before !== null && before !== after && (
        <Text span c="dimmed">{`${write(before)} → `}</Text>
      )}
      {write(after)}
    </>
  );
}

export function PreviewTable({ preview }: { preview: Report['preview'] }): ReactNode {
  const format = useFormat();
  if (!preview[0]) return null;
  const valueColumns = preview[0].values
    .filter(
      ({ field }, index) =>
        field !== 'currency' && preview.some(({ values }) => values[index]?.after != null),
    )
    .map(({ field }): Column<PreviewRow> => ({
      header: fieldName(field),
      numeric: [...MONEY, ...COUNTS].includes(field),
      cell: (row) => valueCell(format, row, field),
    }));
  return (
    <Section
      flush
      title="Preview"
      description={`${format.count(preview.length, 'row')}, as Rungs reads them.`}
    >
      <DataTable
        label="Preview"
        maxHeight={360}
        rows={preview}
        columns={[
          { header: 'Row', hideOnPhone: true, cell: ({ row }) => row },
          { header: 'SKU', cell: ({ sku }) => sku },
          ...valueColumns,
          {
            header: 'Outcome',
            cell: ({ outcome }) => <Status tone={OUTCOMES[outcome].tone}>{OUTCOMES[outcome].label}</Status>,
          },
        ]}
      />
    </Section>
  );
}
