import { quoteCell } from '@rungs/tabular';
import type { Column } from '../reading/grid.ts';
import { saysReturn, saysUndone } from './orders.ts';
import type { SalesDraft } from './sales-draft.ts';

const MOST_STATES = 12;
/** A "Return" may be a kind of ticket, and a note may say anything. */
const NO_STATE = /ticket|fare|product|item name|name|title|description|note|reason|category|tags/;

/** Cancelled orders and returns are known by their values, in as many columns as have them. */
export function checkStatus(draft: SalesDraft): void {
  if (draft.isChosen('status')) return;
  const isState = ({ english, values }: Column): boolean =>
    !NO_STATE.test(english) &&
    values.distinct <= MOST_STATES &&
    values.filled.some((text) => saysUndone(text) || saysReturn(text));
  const states = [...(draft.mapping.status ?? []), ...draft.unused.filter(isState)];
  if (states.length > 0) draft.mapping.status = states;
  const coded = draft.column('status');
  if (coded && coded.values.distinct > 1 && coded.values.filled.every((text) => text.length <= 2)) {
    const codes = coded.values.examples.join(', ');
    draft.notes.push(
      `${quoteCell(coded.heading)} holds codes, such as ${codes}. None is taken to mean cancelled.`,
    );
  }
}
