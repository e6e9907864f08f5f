import type { Reader } from './sql.ts';

type Row = Record<string, unknown>;

const quoted = (column: string): string => `"${column}"`;

/** Gathers writes to several tables into one statement, so that a row lock is held for one round trip. */
export class Statement {
  readonly #values: (() => unknown)[] = [];
  readonly #parts: string[] = [];
  /** Rows by the start of their INSERT. One INSERT for all keeps their order, and the texts to prepare few. */
  readonly #inserted = new Map<string, Row[]>();

  /** The placeholder for a value. */
  bind(value: unknown): string {
    return `$${this.#values.push(() => value)}`;
  }

  add(sql: string): void {
    this.#parts.push(`write${this.#parts.length} AS (${sql})`);
  }

  /** The rows are stored in their order. All have the keys of the first. */
  insert(table: string, rows: readonly Row[]): void {
    if (!rows[0]) return;
    const columns = Object.keys(rows[0]).map(quoted).join();
    const start = `INSERT INTO "${table}" (${columns}) SELECT ${columns}`;
    const all = this.#inserted.get(start) ?? [];
    if (all.length === 0) this.add(`${start} FROM ${this.#source(table, all)}`);
    for (const row of rows) all.push(row);
    this.#inserted.set(start, all);
  }

  update(table: string, rows: readonly (Row & { id: string })[]): void {
    if (!rows[0]) return;
    const columns = Object.keys(rows[0]).filter((column) => column !== 'id');
    const changes = columns.map(quoted).map((column) => `${column} = next.${column}`);
    // Naming the ids again keeps PostgreSQL on the index: it cannot tell how few rows the JSON holds.
    const wanted = rows.length === 1 ? this.bind(rows[0].id) : `ANY(${this.bind(rows.map(({ id }) => id))})`;
    this.add(`UPDATE "${table}" SET ${changes.join()} FROM ${this.#source(table, rows)} next
      WHERE "${table}".id = next.id AND "${table}".id = ${wanted}`);
  }

  get text(): string {
    return `WITH ${this.#parts.join(',\n')} SELECT 1 AS done`;
  }

  get values(): unknown[] {
    return this.#values.map((value) => value());
  }

  async run(db: Reader): Promise<void> {
    if (this.#parts.length > 0) await db.query(this.text, this.values);
  }

  #source(table: string, rows: readonly Row[]): string {
    const position = this.#values.push(() => JSON.stringify(rows));
    return `json_populate_recordset(NULL::"${table}", $${position}::json)`;
  }
}
