import { type Cell, cellCode, cellText, isMissing, parseFlag, type Row } from '@rungs/tabular';
import type { Mapping } from '../reading/columns.ts';
import type { SalesField } from '../reading/fields.ts';

export interface OrderFields {
  id: string;
  date: Cell | undefined;
  currency: Cell | undefined;
  /** Cancelled, unpaid or refunded in full: it took no stock in the end. */
  undone: boolean;
}

const UNDONE =
  /^(?:wc-)?(?:cancell?ed|void(?:ed)?|failed|refunded|expired|storniert|erstattet|annulée?|remboursée?|(?:cancel|anul|reembols)ad[oa]|annullato|rimborsato|geannuleerd|terugbetaald)$/i;

/** Shops write an order's own fields on its first line only. This gives them to its other lines. */
export function orderTracker(mapping: Mapping<SalesField>): {
  survey(row: Row): void;
  fieldsOf(row: Row): OrderFields;
} {
  const cellOf = ({ cells }: Row, field: SalesField): Cell | undefined => {
    const column = mapping[field]?.[0];
    const cell = column && cells[column.index];
    return cellText(cell) === '' ? undefined : cell;
  };
  const saysUndone = (row: Row): boolean => {
    const cancelled = cellOf(row, 'cancelled');
    return (
      UNDONE.test(cellText(cellOf(row, 'status'))) ||
      (!isMissing(cancelled) && parseFlag(cancelled) !== false)
    );
  };
  // Gathered first, as a sorted file may have an order's first line anywhere.
  const undoneOrders = new Set<string>();
  let previous: OrderFields | undefined;
  return {
    survey(row) {
      if (saysUndone(row)) undoneOrders.add(cellCode(cellOf(row, 'order')));
    },
    fieldsOf(row) {
      const id = cellCode(cellOf(row, 'order'));
      const above = id !== '' && id === previous?.id ? previous : undefined;
      const inherits = id !== '' && cellOf(row, 'status') === undefined && undoneOrders.has(id);
      return (previous = {
        id,
        date: cellOf(row, 'date') ?? above?.date,
        currency: cellOf(row, 'currency') ?? above?.currency,
        undone: inherits || saysUndone(row),
      });
    },
  };
}
