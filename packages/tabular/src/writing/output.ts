/** A string is always text. An exact amount such as `{ decimal: '19.90' }` is a number that keeps its decimals.
 * `verbatim` is text for another program, which gets no apostrophe: the caller has checked that it is no formula. */
export type OutputCell = string | number | { decimal: string } | { verbatim: string } | null;

export type OutputRow = OutputCell[];
