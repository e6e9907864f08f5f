/** The lines of a sales file, a typed array for each field: a million objects would take five times the memory. */
export interface SalesLines {
  count: number;
  row: Int32Array;
  /** An index into the file's products. */
  product: Int32Array;
  day: Int32Array;
  /** With `occurrence`, tells a line from the others of its product and day. See the ImportedSale model. */
  reference: Float64Array;
  occurrence: Int32Array;
  /** NaN where the file gives none. */
  price: Float64Array;
  units: Float64Array;
  soldOut: Uint8Array;
  cancelled: Uint8Array;
}

export type LineField = Exclude<keyof SalesLines, 'count'>;
export type SalesLine = Record<LineField, number>;
export type LineGroup = [SalesLine, ...SalesLine[]];

/** The memory is shared, so the lines reach the main thread without a copy. */
export function emptyLines(capacity: number): SalesLines {
  const memory = (bytes: number): SharedArrayBuffer => new SharedArrayBuffer(capacity * bytes);
  return {
    count: 0,
    row: new Int32Array(memory(4)),
    product: new Int32Array(memory(4)),
    day: new Int32Array(memory(4)),
    reference: new Float64Array(memory(8)),
    occurrence: new Int32Array(memory(4)),
    price: new Float64Array(memory(8)),
    units: new Float64Array(memory(8)),
    soldOut: new Uint8Array(memory(1)),
    cancelled: new Uint8Array(memory(1)),
  };
}

export function lineAt(lines: SalesLines, at: number): SalesLine {
  return {
    row: lines.row[at] ?? 0,
    product: lines.product[at] ?? 0,
    day: lines.day[at] ?? 0,
    reference: lines.reference[at] ?? 0,
    occurrence: lines.occurrence[at] ?? 0,
    price: lines.price[at] ?? 0,
    units: lines.units[at] ?? 0,
    soldOut: lines.soldOut[at] ?? 0,
    cancelled: lines.cancelled[at] ?? 0,
  };
}

export function appendLine(lines: SalesLines, line: SalesLine): void {
  const at = lines.count++;
  if (at >= lines.row.length) throw new RangeError('The file has more lines than were counted.');
  lines.row[at] = line.row;
  lines.product[at] = line.product;
  lines.day[at] = line.day;
  lines.reference[at] = line.reference;
  lines.occurrence[at] = line.occurrence;
  lines.price[at] = line.price;
  lines.units[at] = line.units;
  lines.soldOut[at] = line.soldOut;
  lines.cancelled[at] = line.cancelled;
}

/** Groups by counting, and sorts each product's few lines alone: one sort of a million would copy them twice. */
function sortedOrder(product: Int32Array, day: Int32Array): Int32Array {
  const next = new Int32Array(product.reduce((most, index) => Math.max(most, index), 0) + 2);
  for (const index of product) next[index + 1] = (next[index + 1] ?? 0) + 1;
  for (let index = 1; index < next.length; index++) next[index] = (next[index] ?? 0) + (next[index - 1] ?? 0);
  const order = new Int32Array(product.length);
  product.forEach((index, at) => {
    const place = next[index] ?? 0;
    order[place] = at;
    next[index] = place + 1;
  });
  const byDay = (a: number, b: number): number => (day[a] ?? 0) - (day[b] ?? 0) || a - b;
  next.forEach((end, index) => order.subarray(next[index - 1] ?? 0, end).sort(byDay));
  return order;
}

/** Sorts in place by product and day, the order of the table's index. */
export function sortLines(lines: SalesLines): void {
  const { count, ...columns } = lines;
  const order = sortedOrder(columns.product.subarray(0, count), columns.day);
  const unsorted = new Float64Array(count);
  for (const column of Object.values(columns)) {
    unsorted.set(column.subarray(0, count));
    for (let at = 0; at < count; at++) column[at] = unsorted[order[at] ?? 0] ?? 0;
  }
}

/** The sorted lines of each product and day. They are copies, so the caller may overwrite those it has been given. */
export function* groupsOf(lines: SalesLines): Generator<LineGroup> {
  let group: LineGroup | undefined;
  for (let at = 0; at < lines.count; at++) {
    const line = lineAt(lines, at);
    if (group?.[0].product === line.product && group[0].day === line.day) group.push(line);
    else {
      if (group) yield group;
      group = [line];
    }
  }
  if (group) yield group;
}
