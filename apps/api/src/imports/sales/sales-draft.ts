import { isChosen, type Mapping, unusedColumns } from '../reading/columns.ts';
import type { SalesField } from '../reading/fields.ts';
import type { Column, Grid } from '../reading/grid.ts';
import type { Objection } from '../reading/objections.ts';
import type { ChosenColumns } from '../reading/options.ts';

/** Amounts agree if they differ by no more than the rounding of each unit's price, or by half a percent. */
export function agrees(amount: number, price: number, units: number): boolean {
  const expected = Math.abs(price * units);
  return Math.abs(Math.abs(amount) - expected) <= Math.max(0.0051 * (Math.abs(units) + 1), 0.005 * expected);
}

/** A mapping by headings, while the values are checked against it. */
export class SalesDraft {
  readonly objections: Objection[] = [];
  readonly grid: Grid;
  readonly mapping: Mapping<SalesField>;
  readonly notes: string[];
  readonly #chosen: ChosenColumns<SalesField>;
  readonly #explained = new Set<Column>();

  constructor(grid: Grid, mapping: Mapping<SalesField>, chosen: ChosenColumns<SalesField>, notes: string[]) {
    this.grid = grid;
    this.mapping = mapping;
    this.notes = notes;
    this.#chosen = chosen;
  }

  column(field: SalesField): Column | undefined {
    return this.mapping[field]?.[0];
  }

  /** The field's column, unless the user named it: that choice always wins. */
  detected(field: SalesField): Column | undefined {
    return this.isChosen(field) ? undefined : this.column(field);
  }

  isChosen(...anyOf: SalesField[]): boolean {
    return anyOf.some((field) => isChosen(this.#chosen, field));
  }

  set(field: SalesField, column: Column | undefined): void {
    this.mapping[field] = column && [column];
  }

  get unused(): Column[] {
    return unusedColumns(this.grid.columns, this.mapping).filter((column) => !this.#explained.has(column));
  }

  /** Says why a column is left out, in place of the note on unused ones. */
  explain(column: Column, note: string): void {
    this.#explained.add(column);
    this.notes.push(note);
  }

  /** What tells the product of a sampled row from the others. */
  productAt(at: number): string {
    return (this.column('sku') ?? this.column('title'))?.values.texts[at] ?? '';
  }

  /** The sampled rows in which all of these columns hold a number other than zero. */
  figures<Name extends string>(columns: Record<Name, Column>): (Record<Name, number> & { at: number })[] {
    const named = Object.entries<Column>(columns);
    return [...this.grid.sample.keys()]
      .filter((at) => named.every(([, { values }]) => values.byRow[at]))
      .map((at) => ({
        ...(Object.fromEntries(named.map(([name, { values }]) => [name, values.byRow[at]])) as Record<
          Name,
          number
        >),
        at,
      }));
  }
}
