/** A string is always text. An exact amount such as `{ decimal: '19.90' }` is a number that keeps its decimals. */
export type OutputCell = string | number | { decimal: string } | null;

export type OutputRow = OutputCell[];
