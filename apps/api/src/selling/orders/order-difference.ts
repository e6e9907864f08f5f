/** A product of an order at one price. Prices are in minor units. */
export interface LineState {
  readonly productId: string;
  /** Units that the customer has. */
  readonly kept: number;
  /** Units that were refunded but did not go back on sale. */
  readonly notRestocked: number;
  readonly unitPrice: number;
  /** The price before discounts. */
  readonly askedPrice: number;
}

export interface OrderState {
  readonly externalId: string;
  /** What its lines in an imported file are known by. */
  readonly reference: number;
  readonly placedAt: number;
  readonly updatedAt: number;
  /** Booked products that are not named stay as they are. */
  readonly lines: readonly LineState[];
  /** Products whose stock was counted after this order: a first sale of one is history and takes nothing. */
  readonly countedSince?: ReadonlySet<string>;
}

export interface BookedLine extends LineState {
  /** The sale's id. */
  readonly id: string;
  readonly returned: number;
}

export interface LineChange {
  readonly before: BookedLine | undefined;
  readonly after: LineState;
  /** Units that leave the stock; negative for those that come back. */
  readonly taken: number;
}

const unitsGone = (line?: LineState): number => (line ? line.kept + line.notRestocked : 0);

function mergedByPrice(lines: readonly LineState[]): LineState[] {
  return [...Map.groupBy(lines, ({ unitPrice }) => unitPrice).values()].map((same) =>
    same.reduce((sum, line) => ({
      ...sum,
      kept: sum.kept + line.kept,
      notRestocked: sum.notRestocked + line.notRestocked,
    })),
  );
}

/** Lines pair up by price. What is left over pairs up too, so that an edited price is no return and no new sale. */
function pairLines(
  booked: readonly BookedLine[],
  present: readonly LineState[],
): Omit<LineChange, 'taken'>[] {
  const samePrice = (line: LineState) => (other: LineState) => other.unitPrice === line.unitPrice;
  const spare = booked.filter((line) => !present.some(samePrice(line)));
  const pairs = present.map((after) => ({ before: booked.find(samePrice(after)) ?? spare.shift(), after }));
  return [...pairs, ...spare.map((before) => ({ before, after: { ...before, kept: 0, notRestocked: 0 } }))];
}

function differs({ before, after }: Omit<LineChange, 'taken'>): boolean {
  return (
    before?.kept !== after.kept ||
    before.notRestocked !== after.notRestocked ||
    before.unitPrice !== after.unitPrice
  );
}

/** What has to be booked to get from the lines known to the order's present state. `booked` is null for a new order. */
export function orderDifference(booked: readonly BookedLine[] | null, order: OrderState): LineChange[] {
  return [...Map.groupBy(order.lines, ({ productId }) => productId)].flatMap(([productId, lines]) => {
    const known = booked?.filter((line) => line.productId === productId) ?? [];
    const present = mergedByPrice(lines).filter((line) => unitsGone(line) > 0);
    const isHistory = known.length === 0 && order.countedSince?.has(productId);
    return pairLines(known, present)
      .filter(differs)
      .map((pair) => ({ ...pair, taken: isHistory ? 0 : unitsGone(pair.after) - unitsGone(pair.before) }));
  });
}
