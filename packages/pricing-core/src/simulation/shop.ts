import { sizesAtStart } from '../market/sizes-at-start.ts';
import type { Random } from '../numerics/random.ts';
import { firstIndex } from '../numerics/search.ts';
import type { Movement } from './outlook.ts';
import { Queue } from './queue.ts';
import type { Stage } from './stage.ts';
import { Till } from './till.ts';

/** What is drawn for a shopper besides her value, so that she does the same under every policy. */
export interface Purchase {
  size: number;
  /** How long after buying she brings the unit back. Infinity if she keeps it. */
  keptDays: number;
}

interface Return {
  day: number;
  turn: number;
  size: number;
  /** Null for a unit that was sold before the simulated days. */
  refund: number | null;
}

export const KEEPS: Purchase = { size: 0, keptDays: Infinity };

const sizesOf = ({ market, start }: Stage) => sizesAtStart(market, start ?? null);

/** Null where every shopper wants the same unit and keeps it. */
export function createPurchases(stage: Stage): ((random: Random) => Purchase) | null {
  const { returns, sizes } = stage.market;
  if (!returns && !sizes) return null;
  let below = 0;
  const reached = sizesOf(stage).map(({ share }) => (below += share));
  return (random) => {
    const [wanted, comesBack, wait] = [random.next(), random.next(), random.next()];
    return {
      size: firstIndex(reached.length - 1, (size) => reached[size] >= wanted),
      keptDays: returns && comesBack < returns.share ? -returns.days * Math.log(wait) : Infinity,
    };
  };
}

/** One season's till, with the stock of each size and the units that are on their way back. */
export class Shop {
  readonly till: Till;
  sold = 0;
  /** Of those, the units that have come back. */
  returned = 0;
  private readonly left: number[];
  private readonly shares: number[];
  private readonly returns = new Queue<Return>();
  private readonly onMovement?: (movement: Movement) => void;

  constructor(stage: Stage, onMovement?: (movement: Movement) => void) {
    this.till = new Till(stage.policy);
    const sizes = sizesOf(stage);
    this.left = sizes.map(({ stock }) => stock);
    this.shares = sizes.map(({ share }) => share);
    this.onMovement = onMovement;
  }

  /** The share of shoppers whose size is in stock. */
  get served(): number {
    return this.shares.reduce((sum, share, size) => (this.left[size] > 0 ? sum + share : sum), 0);
  }

  maySellBy(day: number): boolean {
    return this.till.stock > 0 || this.returns.nextDay < day;
  }

  has(size: number): boolean {
    return this.left[size] > 0;
  }

  sell(day: number, turn: number, price: number, { size, keptDays }: Purchase): void {
    this.till.sell(day, price);
    this.left[size]--;
    this.sold++;
    if (keptDays < Infinity) this.expectBack(day + keptDays, size, price);
    this.onMovement?.({ day, turn, sold: true, served: this.served });
  }

  expectBack(day: number, size: number, refund: number | null): void {
    this.returns.add({ day, turn: 0, size, refund });
  }

  takeReturnsBy(until: number): void {
    for (let back; (back = this.returns.takeBy(until));) {
      const { day, size, refund } = back;
      this.till.takeBack(day, refund ?? 0);
      this.left[size]++;
      if (refund !== null) this.returned++;
      this.onMovement?.({ day, turn: 0, sold: false, served: this.served });
    }
  }
}
