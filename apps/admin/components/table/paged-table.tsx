import type { ComponentProps, ReactNode } from 'react';
import { type Column, DataTable } from './data-table.tsx';
import { Pager } from './pager.tsx';

interface PagedTableProps<Row> extends Omit<ComponentProps<typeof Pager>, 'connection'> {
  label: string;
  connection: ComponentProps<typeof Pager>['connection'] & { nodes: readonly Row[] };
  columns: readonly Column<Row>[];
  empty: ReactNode;
}

/** One page of a GraphQL connection, with its pager. */
export function PagedTable<Row extends object>({
  label,
  columns,
  empty,
  ...pager
}: PagedTableProps<Row>): ReactNode {
  const { nodes } = pager.connection;
  // A row's open dialog must stay with its row when a refresh moves it.
  const rowKey = (row: Row): string => ('id' in row ? String(row.id) : String(nodes.indexOf(row)));
  return (
    <>
      <DataTable label={label} columns={columns} rows={nodes} rowKey={rowKey} empty={empty} />
      <Pager {...pager} />
    </>
  );
}
