import { type Cell, cellCode, cellText, isMissing, parseFlag, type Row } from '@rungs/tabular';
import type { Mapping } from '../reading/columns.ts';
import type { SalesField } from '../reading/fields.ts';

export interface OrderFields {
  id: string;
  date: Cell | undefined;
  currency: Cell | undefined;
  /** Cancelled, unpaid or refunded in full: it took no stock in the end. */
  undone: boolean;
  /** The row is marked as a return, so it needs no minus to be one. */
  returned: boolean;
}

const UNDONE = new RegExp(
  `^(?:wc-|order )?(?:${[
    'cancell?ed|void(?:ed)?|failed|(?:fully )?refunded|expired|declined|rejected|deleted|returned',
    'stor(?:no|niert)|(?:rück)?erstattet|abgebrochen|fehlgeschlagen|abgelaufen|retourniert',
    'annulée?|remboursée?|échouée?|expirée?|(?:cancel|anul|reembols)ad[oa]|fallid[oa]|devuelt[oa]',
    '(?:annulla|rimborsa|falli|cancella)t[oa]|geannuleerd|terugbetaald|mislukt|verlopen',
  ].join('|')})(?: (?:by|durch|vom?|par|por|da|door) .*| ?[-:(](?!.*(?:part|teil)).*)?$`,
  'i',
);
const RETURN =
  /^(?:return|refund|credit note|retoure?|rückgabe|gutschrift|avoir|remboursement|devolución|reembolso|reso|rimborso)$/i;

export const saysUndone = (text: string): boolean => UNDONE.test(text);
export const saysReturn = (text: string): boolean => RETURN.test(text);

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
  const states = mapping.status ?? [];
  const isIn = ({ cells }: Row, state: (text: string) => boolean): boolean =>
    states.length > 0 && states.some(({ index }) => state(cellText(cells[index])));
  const isUndone = (row: Row): boolean => {
    const cancelled = cellOf(row, 'cancelled');
    return (
      isIn(row, saysUndone) ||
      (cancelled !== undefined && !isMissing(cancelled) && parseFlag(cancelled) !== false)
    );
  };
  // Gathered first, as a sorted file may have an order's first line anywhere.
  const undoneOrders = new Set<string>();
  let previous: OrderFields | undefined;
  return {
    survey(row) {
      if (isUndone(row)) undoneOrders.add(cellCode(cellOf(row, 'order')));
    },
    fieldsOf(row) {
      const id = cellCode(cellOf(row, 'order'));
      const above = id !== '' && id === previous?.id ? previous : undefined;
      const inherits = id !== '' && cellOf(row, 'status') === undefined && undoneOrders.has(id);
      return (previous = {
        id,
        date: cellOf(row, 'date') ?? above?.date,
        currency: cellOf(row, 'currency') ?? above?.currency,
        undone: inherits || isUndone(row),
        returned: isIn(row, saysReturn),
      });
    },
  };
}
