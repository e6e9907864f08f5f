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
export function PagedTable<Row>({ label, columns, empty, ...pager }: PagedTableProps<Row>): ReactNode {
  return (
    <>
      <DataTable label={label} columns={columns} rows={pager.connection.nodes} empty={empty} />
      <Pager {...pager} />
    </>
  );
}
