import { referenceOf } from '../../sales-history/order-reference.ts';
import { addSkip, addWarning, type Findings } from '../reading/findings.ts';
import { appendLine, type LineGroup, type SalesLine, type SalesLines } from './sales-lines.ts';

/** Gives the order lines of one product and day an identity that any other export of them will share. */
export function settleOrderLines(group: LineGroup, into: SalesLines): void {
  for (const line of group) line.reference ||= referenceOf(`${line.price} ${line.units}`);
  group.sort(
    (a, b) =>
      a.reference - b.reference || a.cancelled - b.cancelled || a.price - b.price || a.units - b.units,
  );
  let previous: SalesLine | undefined;
  for (const line of group) {
    line.occurrence = previous?.reference === line.reference ? previous.occurrence + 1 : 0;
    appendLine(into, line);
    previous = line;
  }
}

/** Makes one total of the rows of a product and period. Where repeats are rare, an exact one is a slip and counts once. */
export function settlePeriod(
  group: LineGroup,
  oftenRepeats: boolean,
  findings: Findings,
): SalesLine | undefined {
  const sales = group.filter(({ cancelled }) => !cancelled);
  addSkip(findings, 'Cancelled orders', group.length - sales.length);
  const [first, ...others] = sales;
  if (!first || others.length === 0) return first;

  const parts = [first];
  for (const line of others) {
    const isCopy = !oftenRepeats && line.units === first.units && Object.is(line.price, first.price);
    if (!isCopy) parts.push(line);
    addSkip(
      findings,
      isCopy ? 'Rows that repeat another' : 'Rows added to another of the same product and period',
    );
    if (oftenRepeats) continue;
    const outcome = isCopy ? 'It is the same, and counts once.' : 'The two are added up.';
    addWarning(findings, line.row, null, `Row ${first.row} has this product and period too. ${outcome}`);
  }
  const sum = (lines: SalesLine[], of: (line: SalesLine) => number): number =>
    lines.reduce((total, line) => total + of(line), 0);
  const priced = parts.filter(({ units, price }) => units > 0 && price > 0);
  return {
    ...first,
    units: sum(parts, ({ units }) => units),
    price:
      priced.length === 0
        ? first.price
        : sum(priced, ({ units, price }) => units * price) / sum(priced, ({ units }) => units),
    soldOut: Number(parts.some(({ soldOut }) => soldOut)),
  };
}
