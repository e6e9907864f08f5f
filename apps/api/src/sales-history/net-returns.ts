/** `count` equal lines of one day. Negative units are returns. */
export interface Lines {
  day: number;
  price: number;
  units: number;
  count: number;
}

const NOTHING = 1e-9;

/**
 * Takes each return off the sale that it most likely undoes, so that a cancelled order leaves no trace on either day:
 * the latest earlier sale of the same price and size, else of the same price, else any. Returns of sales from before
 * the history are dropped. Gives the sales that remain, by day.
 */
export function netReturns(lines: Lines[]): Lines[] {
  const all: Lines[] = [];
  const stacks = new Map<string, Lines[]>();
  const stack = (key: string): Lines[] => stacks.get(key) ?? stacks.set(key, []).get(key) ?? [];
  const add = (sale: Lines): void => {
    all.push(sale);
    for (const key of [`${sale.price} ${sale.units}`, `${sale.price}`, 'any']) stack(key).push(sale);
  };
  const take = (from: Lines[], wanted: number): number => {
    let left = wanted;
    for (let sale = from.at(-1); sale && left > NOTHING; sale = from.at(-1)) {
      const whole = Math.min(sale.count, Math.floor(left / sale.units + NOTHING));
      if (sale.count === 0) from.pop();
      else if (whole > 0) {
        sale.count -= whole;
        left -= whole * sale.units;
      } else {
        sale.count--;
        add({ ...sale, units: sale.units - left, count: 1 });
        left = 0;
      }
    }
    return left;
  };

  for (const line of lines.toSorted((a, b) => a.day - b.day || b.units - a.units)) {
    if (line.units > 0) add({ ...line });
    else if (line.units < 0) {
      const keys = [`${line.price} ${-line.units}`, `${line.price}`, 'any'];
      keys.reduce((left, key) => take(stack(key), left), -line.units * line.count);
    }
  }
  return all.filter(({ count }) => count > 0).sort((a, b) => a.day - b.day);
}
