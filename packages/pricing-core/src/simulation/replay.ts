import type { Movement } from './outlook.ts';
import { isBefore } from './queue.ts';
import { Shop } from './shop.ts';
import type { Stage } from './stage.ts';
import type { Till } from './till.ts';

/** Goes through a season that was played, to tell what one more shopper would have found. Moments must ascend. */
export class Replay {
  readonly till: Till;
  served: number;
  private readonly movements: readonly Movement[];
  private next = 0;

  constructor(stage: Stage, movements: readonly Movement[]) {
    ({ till: this.till, served: this.served } = new Shop(stage));
    this.movements = movements;
  }

  /** The next movement, if it comes before this moment. */
  private peek(day: number, turn: number): Movement | null {
    const movement = this.movements.at(this.next);
    return movement && isBefore(movement, { day, turn }) ? movement : null;
  }

  private step({ day, sold, served }: Movement): void {
    if (sold) this.till.sell(day, 0);
    else this.till.takeBack(day, 0);
    this.served = served;
    this.next++;
  }

  /** Her chance of a unit if she asks on that day in a random turn among all who do. Moves past that day. */
  servedInQueue(day: number): number {
    this.goTo(day, Number.MIN_VALUE);
    let [chance, turn] = [0, 0];
    for (let movement; (movement = this.peek(day, 1)); turn = movement.turn) {
      chance += this.served * (movement.turn - turn);
      this.step(movement);
    }
    return chance + this.served * (1 - turn);
  }

  goTo(day: number, turn: number): void {
    for (let movement; (movement = this.peek(day, turn));) this.step(movement);
  }
}
