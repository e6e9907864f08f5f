import { Checkbox, UnstyledButton, VisuallyHidden } from '@mantine/core';
import { IconArrowDown, IconArrowUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import classes from './table.module.css';

export interface Column<Row> {
  header: string;
  cell: (row: Row, index: number) => ReactNode;
  /** Right-aligned, in digits of equal width, on one line. */
  numeric?: boolean;
  hideOnPhone?: boolean;
  /** For a column of buttons: narrow, with a header for screen readers only. */
  actions?: boolean;
  sortKey?: string;
}

export interface Selection<Row> {
  keys: ReadonlySet<string>;
  onChange: (keys: Set<string>) => void;
  labelOf: (row: Row) => string;
  /** Such a row's tick cannot be changed. */
  isFixed?: (row: Row) => boolean;
}

export interface Sorting {
  key: string;
  descending: boolean;
  onChange: (key: string, descending: boolean) => void;
}

interface DataTableProps<Row> {
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  rowKey?: (row: Row) => string;
  selection?: Selection<Row>;
  sorting?: Sorting;
  /** Shown instead of a table without rows. */
  empty?: ReactNode;
  maxHeight?: number;
}

function marks<Row>({ numeric, hideOnPhone, actions }: Column<Row>): Record<string, true | undefined> {
  return {
    'data-numeric': numeric || undefined,
    'data-wide-only': hideOnPhone || undefined,
    'data-narrow': actions || undefined,
  };
}

function Header<Row>({ column, sorting }: { column: Column<Row>; sorting?: Sorting }): ReactNode {
  const { header, sortKey, actions } = column;
  const sorted = sorting !== undefined && sorting.key === sortKey;
  const Arrow = sorting?.descending ? IconArrowDown : IconArrowUp;
  return (
    <th
      scope="col"
      aria-sort={sorted ? (sorting.descending ? 'descending' : 'ascending') : undefined}
      {...marks(column)}
    >
      {sorting && sortKey ? (
        <UnstyledButton
          className={classes.sort}
          onClick={() => sorting.onChange(sortKey, sorted && !sorting.descending)}
        >
          {header}
          {sorted && <Arrow size={13} aria-hidden />}
        </UnstyledButton>
      ) : actions ? (
        <VisuallyHidden>{header}</VisuallyHidden>
      ) : (
        header
      )}
    </th>
  );
}

export function DataTable<Row>(props: DataTableProps<Row>): ReactNode {
  const { label, columns, rows, rowKey, selection, sorting, empty, maxHeight } = props;
  if (rows.length === 0 && empty) return empty;
  const keyOf = (row: Row, index: number): string => rowKey?.(row) ?? String(index);
  const keys = rows.flatMap((row, index) => (selection?.isFixed?.(row) ? [] : keyOf(row, index)));
  const chosen = keys.filter((key) => selection?.keys.has(key)).length;
  const choose = (changed: string[], on: boolean): void => {
    const others = [...(selection?.keys ?? [])].filter((key) => !changed.includes(key));
    selection?.onChange(new Set(on ? [...others, ...changed] : others));
  };
  return (
    <div className={classes.scroller} style={{ maxHeight }} tabIndex={0} role="group" aria-label={label}>
      <table className={classes.table} aria-label={label}>
        <thead>
          <tr>
            {selection && (
              <th scope="col" data-narrow>
                <Checkbox
                  size="xs"
                  aria-label="Select all on this page"
                  checked={chosen > 0 && chosen === keys.length}
                  indeterminate={chosen > 0 && chosen < keys.length}
                  onChange={() => choose(keys, chosen < keys.length)}
                />
              </th>
            )}
            {columns.map((column, place) => (
              <Header key={place} column={column} sorting={sorting} />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => {
            const key = keyOf(row, index);
            const selected = selection?.keys.has(key) ?? false;
            return (
              <tr key={key} data-selected={selected || undefined}>
                {selection && (
                  <td data-narrow>
                    <Checkbox
                      size="xs"
                      aria-label={`Select ${selection.labelOf(row)}`}
                      checked={selected}
                      disabled={selection.isFixed?.(row)}
                      onChange={() => choose([key], !selected)}
                    />
                  </td>
                )}
                {columns.map((column, place) => (
                  <td key={place} {...marks(column)}>
                    {column.cell(row, index)}
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
